/** Work that takes simulated time: it yields each delay, in microseconds. */
export type Activity<Result = void> = Generator<number, Result, void>;

export type Cancel = () => void;

interface Appointment {
  readonly dueUs: number;
  readonly action: () => void;
}

/** Simulated time. It moves only when told to, from one appointment to the next. */
export class Clock {
  nowUs = 0;
  private appointments: Appointment[] = [];

  after(delayUs: number, action: () => void): Cancel {
    const appointment = { dueUs: this.nowUs + delayUs, action };
    const place = this.appointments.findLastIndex(({ dueUs }) => dueUs <= appointment.dueUs) + 1;
    this.appointments.splice(place, 0, appointment);
    return () => {
      this.appointments = this.appointments.filter((other) => other !== appointment);
    };
  }

  /** Starts an activity as the next thing that happens. Cancelling it runs its `finally` blocks. */
  run(activity: Activity): Cancel {
    const resume = (): void => {
      const next = activity.next();
      if (!next.done) cancel = this.after(next.value, resume);
    };
    let cancel = this.after(0, resume);
    return () => {
      cancel();
      activity.return();
    };
  }

  /** Keeps the next appointment. Returns false if none is due by the deadline, which is then the time. */
  advance(deadlineUs = Infinity): boolean {
    const next = this.appointments[0];
    if (!next || next.dueUs > deadlineUs) {
      if (deadlineUs !== Infinity) this.nowUs = deadlineUs;
      return false;
    }
    this.appointments.shift();
    this.nowUs = next.dueUs;
    next.action();
    return true;
  }
}
