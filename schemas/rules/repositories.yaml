# yaml-language-server: $schema=../../generated/rule-table.schema.json
# Package repositories. The schema leaves one as any mapping.

only: [sdkcraft]

amendments:
  - schemas: [sdkcraft]
    define: package-repositories.*
    reason: SDKcraft checks each repository, though the schema takes any mapping.
    is:
      description: An APT repository to add for the build. Give one of `ppa`, `cloud` and `url`.
      type: object
      additionalProperties: false
      required: [type]
      properties:
        type: { const: apt }
        ppa: { type: string, minLength: 1, description: "A Launchpad PPA, as `OWNER/NAME`." }
        cloud: { type: string, minLength: 1, description: An Ubuntu Cloud Archive release. }
        url: { type: string, format: uri, description: The repository's URL. Needs `key-id`. }
        key-id: { type: string, description: The fingerprint of the signing key. }
        key-server: { type: string, description: Where to fetch the signing key. }
        architectures: { type: array, items: { type: string } }
        formats: { type: array, items: { enum: [deb, deb-src] } }
        path: { type: string, description: The exact path of a flat repository. }
        suites: { type: array, items: { type: string } }
        components: { type: array, items: { type: string } }
        series: { type: string }
        pocket: { type: string }
        priority:
          description: The APT pin priority.
          anyOf: [{ type: integer }, { enum: [always, prefer, defer] }]

patterns:
  keyId:
    doc: The fingerprint of a signing key.
    source: ^[0-9A-F]{40}$

subjects:
  package-repositories:
    entry: package-repository

rules:
  repository-key-id:
    on: [package-repositories.*.key-id]
    matches: keyId
    severity: error
    message: "{value} is not a key fingerprint: use forty upper-case hexadecimal digits"
    reason: SDKcraft takes no short key IDs.
    source: sdkcraft
    example: { yaml: "package-repositories: [{ type: apt, ppa: kit/tools, key-id: FC42E99D }]" }

  repository-priority:
    on: [package-repositories.*.priority]
    noneOf: [0]
    severity: error
    message: priority must be above or below zero, not {value}
    reason: APT leaves a priority of zero undefined.
    source: sdkcraft
    example: { yaml: "package-repositories: [{ type: apt, ppa: kit/tools, priority: 0 }]" }

  repository-conflict:
    on: [package-repositories.*]
    excludes:
      - { if: ppa, anyOf: [cloud, url, path, suites, components, series, pocket] }
      - { if: cloud, anyOf: [url, key-id, path, suites, components, series] }
      - { if: suites, anyOf: [series, pocket] }
      - { if: path, anyOf: [suites, components] }
    severity: error
    message: "{key} cannot be used with {other}"
    reason: These keys describe different kinds of repository.
    source: sdkcraft
    example: { yaml: "package-repositories: [{ type: apt, ppa: kit/tools, cloud: caracal }]" }

  repository-incomplete:
    on: [package-repositories.*]
    needs:
      - { anyOf: [ppa, cloud, url] }
      - { if: url, anyOf: [key-id] }
      - { if: suites, anyOf: [components] }
      - { if: components, anyOf: [suites, pocket] }
      - { if: series, anyOf: [pocket] }
    severity: error
    message: "{owner} needs {accepted}"
    reason: SDKcraft cannot write an APT source from less.
    source: sdkcraft
    example: { yaml: "package-repositories: [{ type: apt }]" }
