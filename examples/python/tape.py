"""A reel of tape as a list of blocks and tape marks, which is all that an image file holds."""

TAPE_MARK = "tape mark"

BYTES_PER_INCH = 1600
GAP_INCHES = 0.6
FULL_REEL_INCHES = 2400 * 12
BEYOND_THE_MARKER_INCHES = 300


def inches_of(record):
    return GAP_INCHES + (0 if record is TAPE_MARK else len(record) / BYTES_PER_INCH)


class Tape:
    def __init__(self, records, protected=False, marker_inches=FULL_REEL_INCHES):
        self.records = records
        self.protected = protected
        self.marker_inches = marker_inches
        self.rewind()

    def rewind(self):
        self.position = 0
        self.inches = 0
        # Not the same as position 0: backspacing over the first block stops short of load point.
        self.at_load_point = True

    @property
    def past_the_marker(self):
        return self.inches > self.marker_inches

    @property
    def used_up(self):
        return self.inches > self.marker_inches + BEYOND_THE_MARKER_INCHES

    def forward(self):
        """Passes the next record and returns it, or None if the rest of the tape is blank."""
        self.at_load_point = False
        if self.position == len(self.records):
            return None
        record = self.records[self.position]
        self.position += 1
        self.inches += inches_of(record)
        return record

    def backward(self):
        """Passes the record before the head and returns it, or None on reaching load point."""
        if self.position == 0:
            self.rewind()
            return None
        self.position -= 1
        record = self.records[self.position]
        self.inches -= inches_of(record)
        return record

    def erase(self):
        """Erasing takes no room here: the tape just ends at the head."""
        self.at_load_point = False
        del self.records[self.position :]

    def write(self, record):
        self.erase()
        self.records.append(record)
        self.forward()
