unit_tests += [['core/formats/notation', []]]
