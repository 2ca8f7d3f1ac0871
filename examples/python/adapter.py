#!/usr/bin/env python3
"""Makes the toy drive a target: tapecert run --target "exec:python3 adapter.py" --device 3410"""

import json
import sys

from drive import NORMAL_END, TAPE_MARK, UNIT_CHECK, Drive

INCORRECT_LENGTH = 0x40


class Unsupported(Exception):
    """We cannot set this up or observe it. The scenario is untested."""


class NotApplicable(Exception):
    """The drive lacks this model or optional feature, as a real one may."""


def refuse_all_but(known, message):
    """To ignore a property would be to run a different scenario, and be judged for it."""
    for name in sorted(message.keys() - known):
        raise Unsupported(f"the toy has no {name}")


class Adapter:
    def __init__(self):
        self.drives = []

    def greet(self, request):
        return {"protocol": 1, "name": "Toy drive", "version": "1.0", "devices": ["3410"], "capabilities": []}

    def configure(self, request):
        refuse_all_but({"device", "model", "features", "units", "paths"}, request)
        for part in [request, *request["units"]]:
            if part.get("model", "3") != "3" or set(part.get("features", [])) - {"single-density"}:
                raise NotApplicable("the toy is a single-density Model 3")
        self.drives = [Drive() for _ in request["units"]]
        return {}

    def mount(self, request):
        unit, medium = request["unit"], request["medium"]
        refuse_all_but({"records", "writeProtected"}, medium)
        records = [bytes.fromhex(record["data"]) if "data" in record else TAPE_MARK for record in medium["records"]]
        status = self.drive(unit).mount(records, medium.get("writeProtected", False))
        return {"csws": [{"path": "A", "unit": unit, "unitStatus": status, "channelStatus": 0}]}

    def start(self, request):
        """The channel. An emulator that has its own should run the program on that."""
        refuse_all_but({"path", "unit", "program"}, request)
        drive, program = self.drive(request["unit"]), request["program"]
        for ccw in program:
            refuse_all_but({"command", "count", "data", "chainCommand", "suppressLength"}, ccw)
        areas = [bytearray.fromhex(ccw.get("data", "")).ljust(ccw["count"], b"\0") for ccw in program]

        for index, (ccw, area) in enumerate(zip(program, areas)):
            ending = run_ccw(drive, ccw, area)
            if ending["unitStatus"] != NORMAL_END or ending["channelStatus"] or not ccw.get("chainCommand"):
                break
        never_started = index == 0 and ending["unitStatus"] == UNIT_CHECK
        return {
            "conditionCode": 1 if never_started else 0,
            "csws": [{"path": "A", "unit": request["unit"], "ccw": index, **ending}],
            "storage": [{"data": area.hex()} for area in areas],
        }

    def drive(self, unit):
        if unit >= len(self.drives):
            raise Unsupported("the toy has no tape control apart from its units")
        return self.drives[unit]


def run_ccw(drive, ccw, area):
    status, block = drive.execute(ccw["command"], bytes(area))
    if block is None:
        wrote = ccw["command"] & 0x03 == 0x01 and status != UNIT_CHECK
        # A tape write always asks for one byte more than there is.
        moved, wrong_length = (len(area), True) if wrote else (0, False)
    else:
        moved, wrong_length = min(len(block), len(area)), len(block) != len(area)
        area[:moved] = block[:moved]
    channel_status = INCORRECT_LENGTH if wrong_length and not ccw.get("suppressLength") else 0
    return {"unitStatus": status, "channelStatus": channel_status, "residual": len(area) - moved}


def reply_to(adapter, op, request):
    if op not in ("greet", "configure", "mount", "start"):
        return {"unsupported": f"the toy has no {op} request"}
    try:
        return {"result": getattr(adapter, op)(request)}
    except Unsupported as reason:
        return {"unsupported": str(reason)}
    except NotApplicable as reason:
        return {"notApplicable": str(reason)}


def main():
    adapter = Adapter()
    for line in sys.stdin:
        request = json.loads(line)
        number, op = request.pop("id"), request.pop("op")
        print(json.dumps({"id": number, **reply_to(adapter, op, request)}), flush=True)


if __name__ == "__main__":
    main()
