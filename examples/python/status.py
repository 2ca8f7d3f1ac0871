"""The status bits of a channel status word (CSW) that this example uses."""

# From the device.
CONTROL_UNIT_END = 0x20
CHANNEL_END = 0x08
DEVICE_END = 0x04
UNIT_CHECK = 0x02
UNIT_EXCEPTION = 0x01

# From the channel.
INCORRECT_LENGTH = 0x40
PROGRAM_CHECK = 0x20
