- id: workshop-defs
  name: workshop-defs check
  description: Checks the workshop and SDK definitions of Canonical's Workshop.
  language: node
  entry: workshop-defs check
  # A change to one file can break another, so the whole repository is checked.
  pass_filenames: false
  # pre-commit matches no deleted file against a pattern, and a deletion can break a project too.
  always_run: true
