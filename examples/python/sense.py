"""The sense bytes. A bit is (byte, bit), with bit 0 on the left, as the manuals number them."""

COMMAND_REJECT = (0, 0)
INTERVENTION_REQUIRED = (0, 1)
EQUIPMENT_CHECK = (0, 3)
STATUS_A = (1, 1)
STATUS_B = (1, 2)
LOAD_POINT = (1, 4)
WRITE_STATUS = (1, 5)
FILE_PROTECTED = (1, 6)
AT_1600_BPI = (3, 5)
BACKWARD = (3, 6)
TAPE_UNIT_REJECT = (4, 1)
TAPE_INDICATE = (4, 2)
NEW_SUBSYSTEM = (5, 1)

TRACK_IN_ERROR_BYTE, NO_TRACK = 2, 0x03
MODEL_BYTE = 6


def sense_bytes(drive):
    sense = bytearray(drive.model.sense_length)
    sense[TRACK_IN_ERROR_BYTE] = NO_TRACK
    if drive.installed:
        sense[MODEL_BYTE] = drive.model.code
    for byte, bit in [NEW_SUBSYSTEM, *drive.errors, *state_of(drive)]:
        sense[byte] |= 0x80 >> bit
    return sense


def state_of(drive):
    """These bits are no errors: they show the unit as it is at the time of the Sense."""
    if not drive.installed:
        return [INTERVENTION_REQUIRED]
    tape = drive.tape
    if tape is None:
        return [INTERVENTION_REQUIRED, STATUS_B, WRITE_STATUS, FILE_PROTECTED]
    state = {
        STATUS_A: True,
        LOAD_POINT: tape.at_load_point,
        WRITE_STATUS: drive.writing,
        FILE_PROTECTED: tape.protected,
        AT_1600_BPI: True,
        BACKWARD: drive.moved_backward,
        TAPE_INDICATE: tape.past_the_marker,
    }
    return [bit for bit, on in state.items() if on]
