section: Action V, Step 1
kind: erp
requirements:
  3410.erp.noise.definition:
    statement: A block with a data check is noise if the noise bit is off and it has fewer than 12 bytes, the least that an NRZI read expects. Any other is retried.
    evidence: manual
    section: Minimum Block Length; Action V, Step 1
  3410.erp.noise.passed-over:
    statement: A noise block is passed over by reissuing the read, with no repositioning, and costs no retry.
    evidence: inferred
    basis: The manual says only how to recognize one. The 3803's Action V goes from this test straight to the reread.
  3410.erp.noise.bit:
    statement: With the noise bit on, a block is retried however short it is. So PE, where a data check always sets the bit, has no minimum length.
    evidence: manual
    section: Minimum Block Length; Action V, Step 1
  3410.erp.noise.length:
    statement: In the test for a noise block without data chaining, the length of a block is the CCW count less the residual count.
    evidence: manual
  3410.erp.noise.data-chaining:
    statement: In the test for a noise block, a data chain that got past its first CCW counts as long enough. One that broke in its first CCW is judged by what that CCW moved.
    evidence: manual
  3410.erp.noise.write-minimum:
    statement: An NRZI block is written with at least 18 bytes, besides its check characters.
    evidence: manual
    section: Minimum Block Length
    untestable: No scenario could show it. It is a rule for the program that builds blocks. No recovery action and no sense bit enforces it.
