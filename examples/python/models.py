"""The two devices. Both record at 1600 bpi only, and then they differ in little but their sense bytes."""

from typing import NamedTuple


class Model(NamedTuple):
    name: str
    features: set
    sense_length: int
    code: int
    lacks_commands: set


MODELS = {
    "3410": Model("3", {"single-density"}, sense_length=9, code=0b0010, lacks_commands={0xD3}),
    "3420": Model("7", {"one-channel"}, sense_length=24, code=0b0101, lacks_commands=set()),
}
