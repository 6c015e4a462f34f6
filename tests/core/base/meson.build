unit_tests += [['core/base/sequence-table', []], ['core/base/word', []]]
