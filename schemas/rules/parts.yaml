# yaml-language-server: $schema=../../generated/rule-table.schema.json
# Parts and their plugins. The schema leaves a part as any mapping.

only: [sdkcraft]

unions:
  - at: parts.*
    tag: plugin
    types:
      text: { type: string }
      text-or-null: { type: [string, "null"] }
      texts: &texts { type: array, items: { type: string } }
      texts-or-null: { <<: *texts, type: [array, "null"] }
      text-by-name: &by-name { type: object, additionalProperties: { type: string } }
      integer: { type: integer }
      integer-or-text: { type: [integer, string] }
      boolean: { type: boolean }
      variables: { type: array, items: { <<: *by-name, minProperties: 1, maxProperties: 1 } }
      permissions:
        type: array
        items:
          type: object
          additionalProperties: false
          properties:
            path: { type: string, description: A pattern for the files to change. }
            owner: { type: integer, description: The user ID. Needs `group`. }
            group: { type: integer, description: The group ID. Needs `owner`. }
            mode: { type: string, description: 'The permissions as octal text, such as `"755"`.' }

    common:
      source: [text-or-null, The URL or path of the part's sources.]
      source-type: [text, "What `source` is, where its ending does not tell."]
      source-checksum: [text, "The digest of the download, as `ALGORITHM/DIGEST`."]
      source-branch: [text, The branch to check out.]
      source-commit: [text, The commit to check out.]
      source-tag: [text, The tag to check out.]
      source-depth: [integer, How many commits of history to fetch.]
      source-submodules: [texts-or-null, "The submodules to fetch, if not all."]
      source-subdir: [text, The folder of the sources to build in.]
      source-channel: [text-or-null, "The channel, for a source that is a snap."]
      after: [texts, The parts to stage before this one is built.]
      build-packages: [texts, Packages to install for the build.]
      build-snaps: [texts, Snaps to install for the build.]
      build-environment: [variables, "Variables for the build, in order, one to an entry."]
      build-attributes: [texts, Switches that change how the part is built.]
      disable-parallel: [boolean, Whether to build with one job only.]
      override-pull: [text-or-null, A script to run in place of the pull step.]
      override-build: [text-or-null, A script to run in place of the build step.]
      override-stage: [text-or-null, A script to run in place of the stage step.]
      override-prime: [text-or-null, A script to run in place of the prime step.]
      organize: [text-by-name, "Where to move built files, by their present path."]
      stage: [texts, The files to stage. A leading `-` leaves one out.]
      prime: [texts, The files to pack. A leading `-` leaves one out.]
      permissions: [permissions, Owners and modes for the packed files.]

    # One row for each plugin. Its keys are written with its name in front: `cmake-generator`.
    requires: [source]
    variants:
      ant: { keys: { build-targets: texts, build-file: text-or-null, properties: text-by-name } }
      autotools: { keys: { configure-parameters: texts, bootstrap-parameters: texts } }
      bazel: { keys: { targets: texts, parameters: texts } }
      cargo-use: {}
      cmake: { keys: { parameters: texts, generator: text } }
      dotnet:
        keys: { build-configuration: text, self-contained-runtime-identifier: text-or-null }
      dump: {}
      go: { keys: { buildtags: texts, generate: texts } }
      go-use: {}
      gradle: { keys: { init-script: text, parameters: texts, task: text, use-daemon: boolean } }
      jlink:
        requires: []
        keys: { jars: texts, extra-modules: texts, multi-release: integer-or-text, modules: texts }
      make: { keys: { parameters: texts } }
      maven: { keys: { parameters: texts, use-wrapper: boolean } }
      maven-use: { keys: { parameters: texts } }
      meson: { keys: { parameters: texts } }
      nil: { requires: [] }
      npm: { keys: { include-node: boolean, node-version: text-or-null } }
      npm-use: {}
      poetry: { keys: { with: texts, export-extra-args: texts, pip-extra-args: texts } }
      python: { keys: { requirements: texts, packages: texts } }
      qmake: { keys: { parameters: texts, project-file: text, major-version: integer } }
      ruby:
        keys:
          gems: texts
          use-bundler: boolean
          flavor: text-or-null
          version: text-or-null
          use-jemalloc: boolean
          shared: boolean
          configure-options: texts
      rust:
        keys:
          features: texts
          path: texts
          channel: text-or-null
          use-global-lto: boolean
          no-default-features: boolean
          ignore-toolchain-file: boolean
          cargo-parameters: texts
          inherit-ldflags: boolean
      scons: { keys: { parameters: texts } }
      uv: { keys: { extras: texts, groups: texts } }

constants:
  sourceTypes:
    type: SourceType
    doc: The kinds of source that a part can pull.
    value: [local, tar, zip, 7z, git, deb, rpm, snap, file]
  selfContained:
    doc: A build attribute, and the plugins that support it.
    value: { attribute: self-contained, plugins: [gradle, maven, maven-use, npm, npm-use, ruby] }

patterns:
  relativePath:
    doc: Text that is not empty and does not start with a slash.
    source: ^[^/]

subjects:
  parts:
    entry: part
    doc: The pieces that SDKcraft fetches, builds and packs, by name.
  parts.*:
    doc: One piece of the SDK. Its `plugin` says how it is built.
  parts.*.build-packages.*:
    name: PackageName
  parts.*.build-snaps.*:
    name: PackageName
  parts.*.permissions:
    entry: permission
  parts.*.permissions.*:
    doc: The owner and mode of some of a part's files.

readings:
  - on: [parts.*.source, parts.*.permissions]
    as: typed
  - on: [parts.*.build-environment.*.*]
    as: integer-as-text

rules:
  stage-packages:
    on: [parts.*]
    forbids: [stage-packages, stage-snaps]
    severity: error
    message: a part of an SDK cannot have {key}
    hint: Install packages and snaps in the setup-base hook.
    compiler: true
    reason: SDKcraft refuses both keys, even when they are empty.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: nil, stage-packages: [jq] } }" }

  unknown-source-type:
    on: [parts.*.source-type]
    oneOf: sourceTypes
    severity: error
    message: "{value} is not a source type: use {accepted}"
    compiler: true
    reason: The build fails as soon as it pulls the part.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: dump, source: ., source-type: svn } }" }

  part-path:
    on: [parts.*.stage.*, parts.*.prime.*]
    matches: relativePath
    severity: error
    message: "{key} must be a relative path, not {value}"
    reason: These paths are relative to the part's files.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: nil, prime: [/bin] } }" }

  empty-gradle-task:
    on: [parts.<gradle>.gradle-task]
    atLeast: 1
    severity: error
    message: "{key} must name a task, such as build"
    reason: The plugin has nothing to run otherwise.
    source: sdkcraft
    example: { yaml: 'parts: { kit: { plugin: gradle, source: ., gradle-task: "" } }' }

  npm-node-pair:
    on: [parts.<npm>]
    needs:
      - { if: npm-include-node, anyOf: [npm-node-version] }
      - { if: npm-node-version, anyOf: [npm-include-node] }
    severity: error
    message: "{owner} needs {accepted}"
    reason: The version says which Node.js to include.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: npm, source: ., npm-include-node: true } }" }

  jlink-modules:
    on: [parts.<jlink>]
    excludes:
      - { if: jlink-modules, anyOf: [jlink-jars, jlink-extra-modules, jlink-multi-release] }
    severity: error
    message: "{key} cannot be used with {other}"
    reason: A list of modules replaces the search that the other keys steer.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: jlink, jlink-modules: [a], jlink-jars: [b] } }" }

  permission-pair:
    on: [parts.*.permissions.*]
    needs:
      - { if: owner, anyOf: [group] }
      - { if: group, anyOf: [owner] }
    severity: error
    message: "{owner} needs {accepted}"
    reason: The owner and the group are changed together.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: nil, permissions: [{ owner: 0 }] } }" }

  self-contained-plugin:
    on: [parts]
    relation: findUnsupportedAttributes
    reads: ["*.build-attributes"]
    severity: error
    message: "{value} works only with the plugin {accepted}"
    reason: Other plugins cannot build offline.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: nil, build-attributes: [self-contained] } }" }

  after-unknown-part:
    on: [parts]
    relation: findUnknownPredecessors
    reads: ["*.after"]
    severity: error
    message: after must name a part, and there is none called {value}
    reason: SDKcraft orders the parts by these names.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: nil, after: [ghost] } }" }

  after-cycle:
    on: [parts]
    relation: findCycles
    reads: ["*.after"]
    severity: error
    message: "parts cannot wait for each other in a circle: {cause}"
    reason: None of them could be built first.
    source: sdkcraft
    example: { yaml: "parts: { kit: { plugin: nil, after: [kit] } }" }

  part-name-slash:
    on: [(root)]
    relation: findSlashedPartNames
    reads: [parts, base, build-base]
    severity: error
    message: the part name {value} cannot have a slash on this base
    reason: Only a top-level base older than Ubuntu 26.04 still allows it.
    source: sdkcraft
    example: { yaml: "base: ubuntu@26.04\nparts: { kit/docs: { plugin: nil } }" }

  adopt-info-part:
    on: [(root)]
    relation: findNothingToAdoptFrom
    reads: [adopt-info, parts, version, summary, description]
    severity: error
    message: adopt-info must name a part, and there is none called {value}
    reason: Nothing would set the keys that are left to the build, so packing fails.
    source: sdkcraft
    example: { yaml: "adopt-info: ghost", without: [version] }

  adopt-info-unused:
    on: [(root)]
    relation: findIdleAdoption
    reads: [adopt-info, parts, version, summary, description]
    severity: warning
    message: adopt-info names {value}, which is not a part
    hint: Nothing is left to adopt, so remove it.
    reason: It does no harm while every key is set, but is probably a leftover.
    source: sdkcraft
    example: { yaml: "adopt-info: ghost" }

hints:
  - code: unknown-key
    on: [parts.*]
    holds: plugin
    text: This looks like a part inside another. Indent it one level less.
  - code: unknown-key
    on: [parts.*]
    when: ^(?:overlay|override-overlay)
    text: SDKcraft does not support overlays.
  - code: unknown-key
    on: [(root)]
    holds: plugin
    text: This looks like a part that lost its indentation. Indent it under parts.
  - code: wrong-type
    on: [parts.*.build-packages.*, parts.*.build-snaps.*]
    when: ^\{(?:on |to |else)
    text: SDKcraft does not support on, to and else selectors.
