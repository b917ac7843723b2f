version: "2"
run:
  build-tags: [ci]
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocognit
    - misspell
    - revive
    - unconvert
  settings:
    errcheck:
      exclude-functions:
        # Write errors surface at Flush; closing what was only read cannot lose data.
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    gocognit:
      min-complexity: 35
    misspell:
      mode: restricted
    depguard:
      rules:
        engine:
          files: ["**/engine/**"]
          deny:
            - { pkg: eisaku/app, desc: "imports point app → engine → japanese → resources" }
            - { pkg: fyne.io, desc: only app knows Fyne }
        japanese:
          files: ["**/japanese/**", "!**/engine/**", "!**/resources/**"]
          deny:
            - { pkg: eisaku/app, desc: "imports point app → engine → japanese → resources" }
            - { pkg: eisaku/engine, desc: "imports point app → engine → japanese → resources" }
            - { pkg: fyne.io, desc: only app knows Fyne }
            - { pkg: github.com/dgraph-io, desc: japanese gets its counts through an interface }
        resources:
          files: ["**/resources/**"]
          deny:
            - { pkg: eisaku/app, desc: resources imports nothing above it }
            - { pkg: eisaku/engine, desc: resources imports nothing above it }
            - { pkg: eisaku/japanese, desc: resources imports nothing above it }
            - { pkg: fyne.io, desc: only app knows Fyne }
  exclusions:
    rules:
      - linters: [errcheck]
        source: 'defer .*\.Close\(\)'
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt]
