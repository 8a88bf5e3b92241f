# The "--" keeps a file's name from being taken for a flag. End your own args with it too.
- id: zalgo-scan
  name: zalgo scan
  description: Finds data that is hidden in text and in files.
  language: node
  entry: zalgo scan
  args: ["--"]
  require_serial: true
- id: zalgo-scan-system
  name: zalgo scan
  description: The same, with the zalgo command that is already installed.
  language: system
  entry: zalgo scan
  args: ["--"]
  require_serial: true
- id: zalgo-commit-msg
  name: zalgo scan (commit message)
  description: Finds data that is hidden in a commit's message.
  language: node
  entry: zalgo scan
  args: ["--"]
  stages: [commit-msg]
- id: zalgo-commit-msg-system
  name: zalgo scan (commit message)
  description: The same, with the zalgo command that is already installed.
  language: system
  entry: zalgo scan
  args: ["--"]
  stages: [commit-msg]
