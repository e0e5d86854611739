# yaml-language-server: $schema=../../generated/rule-table.schema.json
# Where the published schemas lag behind the tools. `npm run generate` lists each row that a
# schema has caught up with.

amendments:
  - schemas: [sdk, sdkcraft]
    add: website
    after: source-code
    is: { type: [string, "null"], format: uri }
    reason: The reference page lists it and both tools accept it.

  - schemas: [sdk]
    add: type
    is: { const: regular }
    reason: Workshop accepts it, though no page mentions it.

  - schemas: [sdk]
    add: plugs.<secret>
    reason: Released in Workshop 0.9.8.

  - schemas: [sdk]
    add: plugs.<custom-device>.vendorid
    is: { type: string }
    reason: Released in Workshop 0.9.3.

  - schemas: [sdk]
    add: plugs.<custom-device>.productid
    is: { type: string }
    reason: Released in Workshop 0.9.3.

  - schemas: [sdk]
    optional: plugs.<custom-device>.subsystem
    reason: Since Workshop 0.9.3 a vendor ID alone selects devices.

  - schemas: [sdkcraft]
    remove: plugs.<ssh>
    reason: The interface is now called `ssh-agent`.

  - schemas: [sdkcraft]
    share: plugs
    from: sdk
    reason: SDKcraft copies plugs into `sdk.yaml`, so both files take the same ones.

  - schemas: [sdkcraft]
    share: slots
    from: sdk
    reason: SDKcraft copies slots into `sdk.yaml`, so both files take the same ones.

  - schemas: [sdkcraft]
    dropPatternProperties: platforms
    reason: The pattern is unanchored, so any label that contains an architecture escapes all checks.

  - schemas: [sdkcraft]
    nullable: platforms.*
    reason: A label such as `amd64` stands for the whole platform.
