test('build-aux/count-tests', find_program('count-tests'), protocol: 'tap')

# If this fails: ninja -C build update-operations-page
test(
  'build-aux/operations-page-is-current',
  find_program('diff'),
  args: ['-u', committed_operations_page, operations_page],
)
