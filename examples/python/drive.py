"""A toy 3410 tape unit. It knows nothing of the protocol, and much of the manual is missing from it."""

CHANNEL_END, DEVICE_END, UNIT_CHECK, UNIT_EXCEPTION = 0x08, 0x04, 0x02, 0x01
NORMAL_END = CHANNEL_END | DEVICE_END

WRITE, READ, NO_OPERATION, SENSE, REWIND = 0x01, 0x02, 0x03, 0x04, 0x07
WRITE_TAPE_MARK, BACKSPACE_BLOCK, FORWARD_SPACE_BLOCK = 0x1F, 0x27, 0x37

# Sense byte 0, then byte 1.
COMMAND_REJECT, INTERVENTION_REQUIRED, EQUIPMENT_CHECK = 0x80, 0x40, 0x10
READY, NOT_READY, LOAD_POINT, FILE_PROTECT = 0x40, 0x20, 0x08, 0x02

TAPE_MARK = "tape mark"


class Drive:
    def __init__(self):
        self.records = None  # Each is bytes or TAPE_MARK. None, while there is no reel.
        self.position = 0
        self.protected = False
        self.error = 0

    def mount(self, records, protected):
        self.records, self.position, self.protected = records, 0, protected
        return DEVICE_END

    def execute(self, command, output):
        """Returns the unit status, and the bytes for the host: None if the command sends none."""
        if command == SENSE:
            return NORMAL_END, self.sense()
        self.error = 0
        if self.records is None:
            return self.check(INTERVENTION_REQUIRED), None
        if command == READ:
            return self.forward()
        if command == FORWARD_SPACE_BLOCK:
            return self.forward()[0], None
        if command == BACKSPACE_BLOCK:
            return self.backward(), None
        if command in (WRITE, WRITE_TAPE_MARK):
            return self.write(output if command == WRITE else TAPE_MARK), None
        if command == REWIND:
            self.position = 0
        elif command != NO_OPERATION:
            return self.check(COMMAND_REJECT), None
        return NORMAL_END, None

    def forward(self):
        if self.position == len(self.records):
            return NORMAL_END | self.check(EQUIPMENT_CHECK), b""
        record = self.records[self.position]
        self.position += 1
        return (NORMAL_END | UNIT_EXCEPTION, b"") if record is TAPE_MARK else (NORMAL_END, record)

    def backward(self):
        if self.position == 0:
            return NORMAL_END | UNIT_CHECK
        self.position -= 1
        return NORMAL_END | (UNIT_EXCEPTION if self.records[self.position] is TAPE_MARK else 0)

    def write(self, record):
        if self.protected:
            return self.check(COMMAND_REJECT)
        self.records[self.position :] = [record]
        self.position += 1
        return NORMAL_END

    def check(self, error):
        self.error = error
        return UNIT_CHECK

    def sense(self):
        if self.records is None:
            state = NOT_READY
        else:
            state = READY | (LOAD_POINT if self.position == 0 else 0) | (FILE_PROTECT if self.protected else 0)
        return bytes([self.error, state]) + bytes(7)
