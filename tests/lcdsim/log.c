// SPDX-License-Identifier: GPL-2.0-only
/* What has happened on the wires, until the panel catches up with it. */
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "module.h"

/* Lock held */
void lcdsim_catch_up(struct lcdsim *lcdsim)
{
	struct sim *sim = &lcdsim->state.now.sim;

	for (struct event *event = lcdsim->log; event < lcdsim->log + lcdsim->logged; event++) {
		if (event->pins)
			sim_drive(sim, event->time, event->pins, event->levels);
		else if (event->period_ns)
			serial_write(sim, event->time, event->period_ns, event->levels);
		else if (sim_has_i2c(sim))
			sim_i2c_write(sim, event->time, event->levels, event->first);
		else
			expander_write(sim, &lcdsim->state.backpack, event->time, event->levels,
				       event->first);
	}
	lcdsim->logged = 0;
}

struct sim *lock_sim(struct lcdsim *lcdsim, unsigned long *flags)
{
	*flags = lock_log(lcdsim);
	lcdsim_catch_up(lcdsim);
	lcdsim->looked_ns = ktime_get_ns();
	lcdsim->looked_cycles = get_cycles();
	return &lcdsim->state.now.sim;
}

void lcdsim_record_serial(struct lcdsim *lcdsim, s64 time, u32 period_ns, const u8 *bytes,
			  size_t count)
{
	unsigned long flags = lock_log(lcdsim);

	for (size_t i = 0; i < count; i++, time += BITS_PER_BYTE * period_ns)
		record(lcdsim, (struct event) { time, .levels = bytes[i], .period_ns = period_ns });
	unlock_sim(lcdsim, flags);
}

/* Sleep through a transfer. */
void hold_bus(struct lcdsim *lcdsim, s64 from, ktime_t until)
{
	struct lcdsim_traffic *traffic = &lcdsim->state.traffic;

	traffic->transfers++;
	traffic->total_ns += until - from;
	traffic->longest_ns = max(traffic->longest_ns, until - from);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&until, HRTIMER_MODE_ABS));
}
