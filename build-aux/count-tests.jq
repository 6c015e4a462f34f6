# Turns Meson's testlog.json, slurped, into "N passed, N failed" over the cases of all programs.

def count(pattern): map(select(test(pattern; "i"))) | length;

def cases:
  (.stdout // "" | split("\n") | map(select(test("^(not )?ok\\b")))) as $lines
  | ($lines | count("^ok\\b.*# *skip|^not ok\\b.*# *todo")) as $skipped
  | ($lines | count("^not ok\\b(?!.*# *todo)")) as $failed
  | {passed: (($lines | length) - $skipped - $failed), failed: $failed, skipped: $skipped};

# A program that crashes, leaks or runs out of time may report no failed case, and one that does
# not speak TAP reports no case at all. Each counts as one.
def tally:
  .result as $result
  | cases
  | if $result != "OK" and $result != "SKIP" then .failed = ([.failed, 1] | max)
    elif add > 0 then .
    elif $result == "OK" then .passed = 1
    else .skipped = 1
    end;

map(tally)
| (map(.skipped) | add // 0) as $skipped
| "\(map(.passed) | add // 0) passed, \(map(.failed) | add // 0) failed"
  + (if $skipped > 0 then ", \($skipped) skipped" else "" end)
