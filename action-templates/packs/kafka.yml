# yaml-language-server: $schema=../../schema/policy.schema.json
# extends: pack:kafka
#
# For services whose messages must not be lost. Tests and local set-ups are left out.
custom:
  - id: kafka-acks-all
    level: warning
    files: &settings '**/*.{properties,yml,yaml,java,kt,scala,go,py,js,ts,cs}'
    exclude: &local
      - '**/{test,tests,__tests__,it}/**'
      - '**/*{_test,.test,.spec,Test,Tests}.*'
      - '**/*-{dev,local,test}.*'
      - '**/{docker-,}compose*'
    in: code-and-strings
    forbid: '\b(acks|ACKS_CONFIG)["'']?[ \t]*[=:,][ \t]*["'']?[01]\b'
    message: With `acks` below `all`, a broker failure loses messages
    fix: Set `acks` to `all`.

  - id: kafka-idempotence
    level: warning
    files: *settings
    exclude: *local
    in: code-and-strings
    forbid: '(?i)\benable[._-]?idempotence(_config)?["'']?[ \t]*[=:,][ \t]*["'']?false'
    message: Without idempotence, a retry can repeat or reorder messages
    fix: Set `enable.idempotence` to true.

  - id: kafka-auto-commit
    level: info
    files: *settings
    exclude: *local
    in: code-and-strings
    forbid: '(?i)\benable[._-]?auto[._-]?commit(_config)?["'']?[ \t]*[=:,][ \t]*["'']?true'
    message: Offsets can be committed before their messages are handled
    fix: Commit after handling, unless losing a message is acceptable.

  - id: kafka-unclean-election
    level: warning
    files: *settings
    exclude: *local
    in: code-and-strings
    forbid: '(?i)unclean[._]leader[._]election[._]enable["'']?[ \t]*[=:,][ \t]*["'']?true'
    message: A replica that lags may become leader and drop acknowledged messages
    fix: Set `unclean.leader.election.enable` to false.

  - id: kafka-replication
    level: warning
    files: *settings
    exclude: *local
    in: code-and-strings
    forbid: '(?i)replication[._-]?factor["'']?[ \t]*[=:][ \t]*["'']?1\b'
    message: A topic with one replica is lost with its broker
    fix: Use a replication factor of 3, with `min.insync.replicas` of 2.

  - id: kafka-encryption
    level: warning
    files: *settings
    exclude: *local
    in: code-and-strings
    forbid: '(?i)security[._-]?protocol(_config)?["'']?[ \t]*[=:,][ \t]*["'']?(SASL_)?PLAINTEXT\b'
    message: Messages and credentials travel unencrypted
    fix: Use `SSL` or `SASL_SSL`.

  - id: kafka-avro-namespace
    level: info
    files: '**/*.avsc'
    exclude: *local
    require: '"namespace"\s*:|"name"\s*:\s*"\w+\.'
    message: An Avro schema without a namespace can collide with another of its name
    fix: Add a `namespace`.
