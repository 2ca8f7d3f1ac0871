section: Table 2, Tape Unit Specifications
kind: configuration
impact: detail
requirements:
  stc.installation.control:
    statement: The control has a stated supply, heat output, air flow, room climate and size.
    evidence: manual
    section: Table 1, General Specifications
    untestable: No scenario could show it. These are figures for the site planner, which no program or panel shows.
  stc.installation.units:
    statement: Each model of tape unit has a stated weight, size, supply, power draw, heat output, interface and room climate.
    evidence: manual
    untestable: No scenario could show it. These are figures for the site planner, which no program or panel shows.
  stc.installation.mechanics:
    statement: One capstan drives the tape by its back, and a pocket holds spare reels.
    evidence: manual
    section: Chapter 2, Tape Unit Features
    untestable: No scenario could show it. It describes the cabinet and the tape path, and no behaviour.
  stc.installation.addresses:
    statement: A unit gets its address from the port that its signal cable is plugged into, and from jumpers in the control.
    evidence: manual
    section: Chapter 2, General
    untestable: 'Out of scope: ports and jumpers are not modelled. A unit has the address of its place in the configuration.'
  stc.installation.switch-panel:
    statement: The switches of the Tape Switch panel stand in groups of eight, and a larger feature has more groups.
    evidence: manual
    section: Chapter 1, TCU Operator Panel
    untestable: No scenario could show it. It describes the layout of a panel, and no behaviour.
  stc.installation.cleaning:
    statement: The tape path is cleaned every shift, and the hub and restraint are seen to every week.
    evidence: manual
    section: Chapter 7, Operator Maintenance
    untestable: No scenario could show it. These are chores for the operator, and none for the machine.
  stc.installation.software:
    statement: 6250 bpi needs one of the listed releases of OS, OS/VS, DOS/VS or ASP, some with an added component.
    evidence: manual
    section: Chapter 8, Programming Support
    untestable: "Out of scope: it is about IBM's operating systems, and asks nothing of the subsystem."
  stc.installation.unsupported-commands:
    statement: IBM's operating systems do not use Sense Reserve, Sense Release or Data Security Erase.
    evidence: manual
    section: Chapter 4, Subsystem Commands
    untestable: "Out of scope: it is about IBM's operating systems, and asks nothing of the subsystem."
