unit_tests += [['core/model/document', []], ['core/model/edits', []], ['core/model/tree-edits', []]]
