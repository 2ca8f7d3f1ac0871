# What the 3420 is asked in place of each requirement of the 3410. `3410.NAME` needs no line if `stc.NAME` is asked.
# A name that ends in * stands for all that begin so.
counterparts:
  stc.loop.no-motion: [loop-write-to-read.accepted]
  stc.density.nrzi: [dual-density.write]
  stc.density.kept: [dual-density.kept-in-control]
  stc.density.at-load-point-only: [dual-density.at-load-point-only]
  stc.density.from-the-tape: [dual-density.read, dual-density.kept-in-unit]
  stc.density.accepted: [mode-set-2.accepted]
  stc.density.lacking: [mode-set-2.without-feature]
  stc.erase-gap.leaves-no-block: [erase-gap.successive]
  stc.sense0.reject-unchained-erase: [data-security-erase.chained-only]
  stc.data-security-erase.to-the-marker: [data-security-erase.spares-the-rest, unit-exception.not-for-security-erase]
  stc.seven-track.lacking: [mode-set-1.without-feature]
  stc.seven-track.modes: [seven-track.neither, seven-track.parity]
  stc.seven-track.translator: [seven-track.bcd]
  stc.sense.reset-by-commands: [mode-set.resets-sense, sense.last-operation]
  stc.no-operation.nothing: [no-operation.accepted]
  stc.read.short-count: [read.to-the-gap]
  stc.read-backward.short-count: [read-backward.last-byte-first]
  stc.read.tape-mark-stores-nothing: [unit-exception.tape-mark-no-data]
  stc.request-tie.no-operation: [request-tie.no-effect-in-pe]
  stc.request-tie.corrects: [request-tie.next-block-only]
  stc.rewind.to-load-point: [rewind.at-load-point]
  stc.unit-check.rewind-unload: [rewind-unload.unit-check]
  stc.ending.rewind-unload: [rewind-unload.device-end]
  stc.sense.24-bytes: [sense.nine-bytes]
  stc.sense.addressed-unit: [sense.selected-unit]
  stc.space.block: [forward-space-block.one-block, backspace-block.one-block]
  stc.space.file:
    [forward-space-file.past-the-mark, backspace-file.past-the-mark, boundaries.many-records, programs.counting-files]
  stc.space.file-to-load-point: [backspace-file.stops-at-load-point]
  stc.write-tape-mark.mark: [write-tape-mark.no-data]
  stc.write.block: [write.gap, write.replaces]
  stc.write.any-length: [write.no-pe-minimum, write.nrzi-minimum, boundaries.length]
  stc.write.beyond-one-count: [boundaries.beyond-one-count]
  stc.write.any-data: [boundaries.any-bytes]
  stc.write.where-the-tape-stands: [programs.write-in-place]
  stc.motion.over-new-records: [programs.back-over-new-records]
  stc.motion.turning: [programs.turning-round]
  stc.motion.only-by-command: [programs.no-motion]
  stc.motion.addressed-unit-only: [configuration.units-alike]
  stc.load.at-load-point: [programs.new-reel]
  guests.channel.block-length: [channel.block-length]
  guests.channel.transfer-in-channel: [channel.transfer-in-channel]
  guests.channel.chain-stops: [ending.chain-broken, ending.chain-broken-place]
  guests.length.indicated: [channel.incorrect-length]
  guests.skip.stores-nothing: [channel.skip]
  guests.ddr.next-reel: [ending.not-ready]
  stc.sense0.reject-invalid: [sense0.reject-illegal]
  stc.sense0.bus-out: [sense0.bus-out-command, sense0.bus-out-data]
  stc.sense0.word-count-zero: [sense0.word-count-zero-halt, sense0.word-count-zero-refused]
  stc.sense0.equipment-check-ready-lost: [unit-check.erase-failure, unit-check.spacing-error]
  stc.sense0.data-check-pe-nrzi:
    [sense3.clear, sense3.envelope-write, sense3.vrc-write, sense3.skew, sense3.end-data-check]
  stc.sense1.noise-data-check: [sense1.noise-pe]
  stc.sense1.noise-by-mode: [sense1.noise-nrzi]
  stc.sense1.unit-status: [sense1.ready, sense1.nonexistent, sense1.not-started]
  guests.erep.no-track: [sense2.pe-no-track]
  stc.sense2.dead-tracks: [sense2.pe-tracks]
  stc.sense2.nrzi-normal: [sense2.nrzi-no-track, sense2.nrzi-write]
  stc.sense3.1600: [sense3.1600-bpi]
  stc.sense3.multiple-tracks: [sense3.multi-track]
  stc.sense3.vrc-nrzi: [sense3.vrc-read]
  stc.sense3.lrc: [sense3.lrc-read, sense3.lrc-write]
  stc.sense3.crc: [sense3.crc-read]
  stc.sense3.cp-compare: [sense5.parity-compare]
  stc.sense4.reject-only-on-failure: [sense4.tape-unit-reject-only-on-failure]
  stc.sense4.reject-ready-lost: [sense4.tape-unit-reject]
  stc.sense4.tu-check: [sense4.tape-unit-check]
  stc.loop.checks: [sense4.diagnostic-track-check, sense4.diagnostic-phase-error]
  stc.sense5.wtm-check: [sense5.tape-mark-check]
  stc.sense5.id-burst-check: [sense5.burst-check]
  stc.sense6.not-1600: [sense6.alternate-density]
  stc.sense7.reset-key: [sense7.ready-reset]
  stc.sense7.dse-failure: [sense7.data-security-erase]
  guests.erep.lamp-failure: [sense7.column-check, sense7.lamp-check]
  stc.sense9.velocity-change: [sense8.end-velocity]
  stc.sense10.velocity-check: [sense8.start-velocity]
  stc.sense10.record-not-detected: [sense8.no-readback]
  stc.sense10.tach-start: [sense5.tachometer-check]
  stc.busy.rewinding: [busy.sense-too, busy.device-end-when-free]
  stc.busy.pending:
    [
      busy.pending-device-end,
      busy.test-io-takes-status,
      busy.pending-control-unit-end,
      busy.pending-unit-check,
      ending.status-kept,
    ]
  stc.ending.first-selection: [busy.clears-pending-status]
  stc.ending.no-control-unit-end: [busy.no-control-unit-end]
  stc.ending.not-started: [ending.rejected-at-initiation, ending.chained-not-started]
  stc.ending.motion: [ending.control]
  stc.ending.non-motion: [ending.immediate]
  stc.ending.burst: [ending.last-of-chain, ending.request-tie]
  stc.reset.clears-status: [reset.clears]
  stc.unit-check.load-point:
    [unit-check.at-load-point, unit-check.into-load-point, backspace-block.stops-at-load-point, ending.status-renewed]
  stc.unit-exception.tape-mark: [unit-exception.not-repeated]
  stc.unit-exception.tape-indicate: [unit-exception.past-end-of-tape, programs.marker-again]
  stc.unit-exception.block-is-written: [unit-exception.end-of-tape, programs.beyond-the-marker]
  stc.unit-exception.tape-indicate-ends: [unit-exception.ends-before-the-marker]

exceptions:
  The 3420 is known to differ:
    - mode-set.no-6250 # It has 6250 bpi.
    - write-tape-mark.retries # Its host rewrites a bad tape mark (3803 Action VI).
    - sense.unused-bits # EREP names those bits.
    - sense4.positioning-check # Its bit 4.0 is microprocessor hardware error.
    - sense5.false-end-mark # Its bit 5.6 is postamble error.
    - sense6.short-gap* # Its bit 6.1 is write current fail.
  The STC manual says otherwise than the 3410's, and no program tells which of them the 3420 follows:
    - set-diagnose.accepted
    - sense0.word-count-zero-tie
    - sense0.word-count-zero-writes-only
    - sense1.write-status-not-ready
    - sense1.file-protected-not-ready
    - sense3.envelope-corrected
    - sense3.crc-write
    - sense7.ready-reset-by-unload
    - sense8.feedthrough
    - request-tie.no-effect-in-seven-track
    - ending.ready-lost-rewinding
  It is about the keys, switches, meters, jumpers or cabling of the 3410, and we have no source for those of the 3420:
    - enable.*
    - meter.*
    - power.*
    - key.start-*
    - key.reset-stops
    - key.fresh-start
    - key.locked-out
    - key.rewind
    - key.unload
    - key.load
    - key.no-reel
    - lamp.file-protect
    - configuration.addresses
    - configuration.mixed-units
    - configuration.radial
    - sense5.rpq
    - sense5.burst-jumper
    - sense5.burst-check-velocity
  It is a speed or a density of the 3410, and we have no figures of IBM's for the 3420:
    - timing.data-rate
    - timing.converter
    - timing.read-access
    - timing.write-access
    - timing.gap
    - timing.rewind
    - dual-density.default
    - write.no-mode-set
  It is only our reading of the 3410, and neither the STC manual nor a program bears it out for the 3420:
    - request-tie.parity-track
    - request-tie.lost
    - sense.what-counts-as-last
    - sense.outlasts-a-rewind
    - seven-track.read-density
    - seven-track.reset
    - write.end-of-reel
    - sense3.vrc-dead-track
    - sense5.tachometer-check-passes
    - sense7.takes-ready
    - sense7.cleared-by-ready
    - busy.chain-goes-on
    - busy.pending-for-another
    - ending.chain-broken-channel-end
