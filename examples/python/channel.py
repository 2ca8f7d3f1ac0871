"""The channel of docs/protocol.md, for a device that is never busy and asks for no retry.

An emulator that has a channel of its own should run the programs on that instead.
"""

from itertools import takewhile
from math import inf

from status import CHANNEL_END, DEVICE_END, INCORRECT_LENGTH, PROGRAM_CHECK

TRANSFER_IN_CHANNEL, READ_BACKWARD = 0x08, 0x0C
IDAW_BLOCK_BYTES = 2048
NO_CCW = {"command": 0, "count": 0}


def kind_of(ccw):
    return ccw["command"] & 0x0F


class Program:
    def __init__(self, ccws):
        self.ccws = ccws
        self.areas = [bytearray.fromhex(ccw.get("data", "")).ljust(ccw["count"], b"\0") for ccw in ccws]
        self.index = self.residual = self.channel_status = 0
        self.backward = self.wanted_more = False

    @property
    def ccw(self):
        return self.ccws[self.index] if self.index < len(self.ccws) else NO_CCW

    def run(self, drive):
        """Start I/O. Returns the condition code and the CSWs."""
        if kind_of(self.ccw) == TRANSFER_IN_CHANNEL or not self.fetch_command(0):
            return 1, [status_only(0, PROGRAM_CHECK)]
        previous = None
        while True:
            command = self.ccw["command"]
            initial, *later = drive.execute(command, previous, self)
            if initial == 0:
                self.check_length()
            elif previous is None and not self.chains_at(initial):
                return 1, [status_only(status) for status in [initial, *later]]

            statuses = [initial, *later] if initial else later
            for place, status in enumerate(statuses):
                if not self.chains_at(status):
                    return 0, [self.csw(status), *map(status_only, statuses[place + 1 :])]
            if not self.fetch_command(self.index + 1):
                return 0, [self.csw(0)]
            previous = command

    def receive(self, limit=inf):
        """The device asks for bytes: without a limit, for all that there are, as a tape write does."""
        return b"".join(self.parts(limit))

    def send(self, block):
        """The device offers a block, in the order in which it was written."""
        rest = memoryview(block)
        for part in self.parts(len(block)):
            size = len(part)
            piece, rest = (rest[-size:], rest[:-size]) if self.backward else (rest[:size], rest[size:])
            if not self.ccw.get("skip"):
                part[:] = piece

    def parts(self, length):
        """Yields the stretches of storage that a transfer of this length goes through."""
        while length and self.residual and not self.channel_status:
            used = self.ccw["count"] - self.residual
            reach = self.reach()
            size = min(length, reach - used)
            start = self.residual - size if self.backward else used
            yield memoryview(self.areas[self.index])[start : start + size]
            length -= size
            self.residual -= size
            if not self.residual and self.ccw.get("chainData"):
                self.fetch(self.index + 1)
            elif self.residual and used + size == reach:
                self.channel_status = PROGRAM_CHECK
        self.wanted_more = length > 0

    def reach(self):
        """How much of the count can be addressed. An IDAW after the first must be at the edge of its block."""
        if "idaws" not in self.ccw:
            return self.ccw["count"]
        first, *others = self.ccw["idaws"]
        edge, served = (IDAW_BLOCK_BYTES - 1, first + 1) if self.backward else (0, IDAW_BLOCK_BYTES - first)
        served += IDAW_BLOCK_BYTES * len(list(takewhile(lambda offset: offset == edge, others)))
        return min(served, self.ccw["count"])

    def fetch(self, index):
        self.index = index
        if kind_of(self.ccw) == TRANSFER_IN_CHANNEL:
            self.index = self.ccw["to"]
        self.residual = self.ccw["count"]
        if kind_of(self.ccw) == TRANSFER_IN_CHANNEL or not self.residual:
            self.channel_status = PROGRAM_CHECK

    def fetch_command(self, index):
        self.fetch(index)
        if kind_of(self.ccw) == 0:
            self.channel_status = PROGRAM_CHECK
        self.backward, self.wanted_more = kind_of(self.ccw) == READ_BACKWARD, False
        return not self.channel_status

    def check_length(self):
        suppressed = self.ccw.get("suppressLength") and not self.ccw.get("chainData")
        if (self.residual or self.wanted_more) and not suppressed and not self.channel_status:
            self.channel_status = INCORRECT_LENGTH

    def chains_at(self, status):
        usual = not status & ~(CHANNEL_END | DEVICE_END) and not self.channel_status
        return usual and self.ccw.get("chainCommand") and not self.ccw.get("chainData")

    def csw(self, status):
        return {**status_only(status, self.channel_status), "ccw": self.index, "residual": self.residual}


def status_only(unit_status, channel_status=0):
    return {"unitStatus": unit_status, "channelStatus": channel_status}
