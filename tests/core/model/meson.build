unit_tests += [['core/model/document', []], ['core/model/edits', []]]
