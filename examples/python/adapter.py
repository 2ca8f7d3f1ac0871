#!/usr/bin/env python3
"""Makes the drive a target: tapecert run --target "exec:python3 adapter.py" --device 3420"""

import json
import sys

from channel import Program, status_only
from drive import Drive
from models import MODELS
from tape import FULL_REEL_INCHES, TAPE_MARK, Tape

ADDRESSES_OF_A_CONTROL = 8
CCW_PROPERTIES = {"command", "count", "data", "chainData", "chainCommand", "suppressLength", "skip", "to", "idaws"}


class Unsupported(Exception):
    """We cannot set this up or observe it. The scenario is untested."""


class NotApplicable(Exception):
    """The drive lacks this model or optional feature, as a real one may."""


def refuse_all_but(known, message):
    """To ignore a property would be to run a different scenario, and be judged for it."""
    for name in sorted(message.keys() - known):
        raise Unsupported(f"the example has no {name}")


class Adapter:
    def __init__(self):
        self.drives = []

    def greet(self, request):
        return {
            "protocol": 1,
            "name": "Example drive",
            "version": "2.0",
            "devices": list(MODELS),
            "capabilities": [],
            "facilities": ["indirect-data-addressing"],
        }

    def configure(self, request):
        refuse_all_but({"device", "model", "features", "units", "paths"}, request)
        model, units = MODELS[request["device"]], request["units"]
        for part in [request, *units]:
            if part.get("model", model.name) != model.name or set(part.get("features", [])) - model.features:
                raise NotApplicable(f"the example is a Model {model.name} with no optional feature")
        self.drives = [Drive(model, installed=unit < len(units)) for unit in range(ADDRESSES_OF_A_CONTROL)]
        return {}

    def mount(self, request):
        refuse_all_but({"unit", "medium"}, request)
        unit, medium = request["unit"], request["medium"]
        refuse_all_but({"records", "writeProtected", "lengthInches"}, medium)
        records = [bytes.fromhex(record["data"]) if "data" in record else TAPE_MARK for record in medium["records"]]
        tape = Tape(records, medium.get("writeProtected", False), medium.get("lengthInches", FULL_REEL_INCHES))
        return {"csws": [{"path": "A", "unit": unit, **status_only(self.drives[unit].mount(tape))}]}

    def start(self, request):
        refuse_all_but({"path", "unit", "program"}, request)
        for ccw in request["program"]:
            refuse_all_but(CCW_PROPERTIES, ccw)
        unit, program = request["unit"], Program(request["program"])
        condition_code, csws = program.run(self.drives[unit]) if unit < len(self.drives) else (3, [])
        return {
            "conditionCode": condition_code,
            "csws": [{"path": "A", "unit": unit, **csw} for csw in csws],
            "storage": [{"data": area.hex()} for area in program.areas],
        }


def reply_to(adapter, op, request):
    if op not in ("greet", "configure", "mount", "start"):
        return {"unsupported": f"the example has no {op} request"}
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
