"""A nine-track tape unit with its control. It knows nothing of the protocol."""

from sense import COMMAND_REJECT, EQUIPMENT_CHECK, TAPE_UNIT_REJECT, sense_bytes
from status import CHANNEL_END, CONTROL_UNIT_END, DEVICE_END, UNIT_CHECK, UNIT_EXCEPTION
from tape import TAPE_MARK

WRITE, NO_OPERATION, SENSE, ERASE_GAP, WRITE_TAPE_MARK, DATA_SECURITY_ERASE = 0x01, 0x03, 0x04, 0x17, 0x1F, 0x97
NEED_THE_RING = {WRITE, WRITE_TAPE_MARK, ERASE_GAP, DATA_SECURITY_ERASE}

# A unit with one density has no mode to set, but must accept the commands: programs send them to any tape.
SEVEN_TRACK_MODE_SETS = {density | mode for density in (0x00, 0x40, 0x80) for mode in (0x13, 0x23, 0x2B, 0x33, 0x3B)}
IMMEDIATE = {NO_OPERATION, 0x0B, 0xC3, 0xCB, 0xD3, *SEVEN_TRACK_MODE_SETS}


class Drive:
    def __init__(self, model, installed=True):
        self.model = model
        self.installed = installed
        self.tape = None
        self.errors = []
        self.writing = self.moved_backward = False

    def mount(self, tape):
        self.tape = tape
        self.writing = self.moved_backward = False
        return DEVICE_END

    def execute(self, command, previous, transfer):
        """Returns each status in turn, from the initial one. `previous` is the command that this is chained from."""
        if command == SENSE:
            transfer.send(sense_bytes(self))
            return [0, CHANNEL_END | DEVICE_END]
        if command != NO_OPERATION:
            self.errors = []
        known = command in COMMANDS and command not in self.model.lacks_commands
        if not known or (command == DATA_SECURITY_ERASE and previous != ERASE_GAP):
            return [self.check(COMMAND_REJECT)]
        if self.tape is None:
            return [UNIT_CHECK]
        if command in NEED_THE_RING and self.tape.protected:
            return [self.check(COMMAND_REJECT)]

        if command in IMMEDIATE:
            return [CHANNEL_END | DEVICE_END]
        if command in BURST:
            return [0, CHANNEL_END | DEVICE_END | BURST[command](self, transfer)]
        # Channel end must come by itself, even where motion takes no time: VM/370's DDR never ends a dump otherwise.
        unusual = MOTION[command](self)
        return [CHANNEL_END, DEVICE_END | unusual | (CONTROL_UNIT_END if unusual else 0)]

    # Each command returns what is unusual in its ending: unit check, unit exception, or 0.

    def read_forward(self, transfer):
        return self.read(self.forward, transfer)

    def read_backward(self, transfer):
        return self.read(self.backward, transfer)

    def write(self, transfer):
        return self.record(transfer.receive())

    def request_track_in_error(self, transfer):
        transfer.receive(1)
        return 0

    def set_diagnose(self, transfer):
        transfer.receive(4)
        return 0

    def loop_write_to_read(self, transfer):
        transfer.receive()
        return 0

    def write_tape_mark(self):
        return self.record(TAPE_MARK)

    def erase_gap(self):
        self.data_security_erase()
        return UNIT_EXCEPTION if self.tape.past_the_marker else 0

    def data_security_erase(self):
        self.writing, self.moved_backward = True, False
        self.tape.erase()
        return 0

    def forward_space_block(self):
        return self.forward()[0]

    def backspace_block(self):
        return self.backward()[0]

    def forward_space_file(self):
        return self.space_file(self.forward)

    def backspace_file(self):
        return self.space_file(self.backward)

    def rewind(self):
        self.writing, self.moved_backward = False, True
        self.tape.rewind()
        return 0

    def rewind_unload(self):
        self.tape = None
        return UNIT_CHECK

    # What the commands share.

    def forward(self):
        """Passes one record. Returns what is unusual, and the block if nothing is."""
        self.writing, self.moved_backward = False, False
        record = self.tape.forward()
        return (self.check(EQUIPMENT_CHECK, TAPE_UNIT_REJECT), b"") if record is None else outcome_of(record)

    def backward(self):
        self.writing, self.moved_backward = False, True
        record = self.tape.backward()
        # Load point is its own explanation, so this unit check sets no error bit.
        return (UNIT_CHECK, b"") if record is None else outcome_of(record)

    def read(self, move, transfer):
        unusual, block = move()
        transfer.send(block)
        return unusual

    def space_file(self, move):
        while not (unusual := move()[0]):
            pass
        return unusual & ~UNIT_EXCEPTION

    def record(self, record):
        self.writing, self.moved_backward = True, False
        if self.tape.used_up:
            return self.check(EQUIPMENT_CHECK, TAPE_UNIT_REJECT)
        self.tape.write(record)
        return UNIT_EXCEPTION if self.tape.past_the_marker else 0

    def check(self, *errors):
        self.errors = errors
        return UNIT_CHECK


def outcome_of(record):
    return (UNIT_EXCEPTION, b"") if record is TAPE_MARK else (0, record)


# These keep the channel until they are done.
BURST = {
    WRITE: Drive.write,
    0x02: Drive.read_forward,
    0x0C: Drive.read_backward,
    0x1B: Drive.request_track_in_error,
    0x4B: Drive.set_diagnose,
    0x8B: Drive.loop_write_to_read,
}

# These free the channel at once.
MOTION = {
    0x07: Drive.rewind,
    0x0F: Drive.rewind_unload,
    ERASE_GAP: Drive.erase_gap,
    WRITE_TAPE_MARK: Drive.write_tape_mark,
    0x27: Drive.backspace_block,
    0x2F: Drive.backspace_file,
    0x37: Drive.forward_space_block,
    0x3F: Drive.forward_space_file,
    DATA_SECURITY_ERASE: Drive.data_security_erase,
}

COMMANDS = {*IMMEDIATE, *BURST, *MOTION}
