// SPDX-License-Identifier: GPL-2.0-only
/* Running the steps of an update at their times, with the CPU free in between. */
#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/sched.h>

#include "gpiolcd.h"

static enum hrtimer_restart pacer_tick(struct hrtimer *timer)
{
	struct gpiolcd *lcd = container_of(timer, struct gpiolcd, pacer.timer);
	ktime_t start = ktime_get(), end;
	long wait;

	wait = lcd_controller_step(&lcd->controller);
	end = ktime_get();
	lcd->pacer.longest_tick_ns = max_t(s64, lcd->pacer.longest_tick_ns, end - start);
	if (wait <= 0) {
		lcd->pacer.result = wait;
		complete(&lcd->pacer.done);
		return HRTIMER_NORESTART;
	}
	/* The wait runs from the strobe, however late this tick came. */
	hrtimer_set_expires(timer, ktime_add_ns(end, wait));
	return HRTIMER_RESTART;
}

static int send_from_timer(struct gpiolcd *lcd)
{
	struct gpiolcd_pacer *pacer = &lcd->pacer;

	reinit_completion(&pacer->done);
	hrtimer_start(&pacer->timer, ktime_get(), HRTIMER_MODE_ABS);
	wait_for_completion(&pacer->done);
	/* The last tick may still be returning on another CPU. */
	hrtimer_cancel(&pacer->timer);
	return pacer->result;
}

static long locked_step(struct gpiolcd *lcd)
{
	unsigned long start;
	long wait;

	mutex_lock(&lcd->bus_lock);
	start = jiffies;
	wait = lcd_controller_step(&lcd->controller);
	if (wait < 0)
		lcd->pacer.failure_ms = jiffies_to_msecs(jiffies - start);
	mutex_unlock(&lcd->bus_lock);
	return wait;
}

static int send_from_worker(struct gpiolcd *lcd)
{
	long wait;

	while ((wait = locked_step(lcd)) > 0) {
		unsigned long us = DIV_ROUND_UP(wait, NSEC_PER_USEC);

		if (wait == LCD_NO_WAIT)
			cond_resched();
		else
			usleep_range(us, us + 1);
	}
	return wait;
}

/* Send the planned update; return 0 or a negative errno once it has ended. */
int gpiolcd_pacer_run(struct gpiolcd *lcd)
{
	if (lcd->controller.brief_steps && !lcd->can_sleep)
		return send_from_timer(lcd);
	return send_from_worker(lcd);
}

void gpiolcd_pacer_init(struct gpiolcd *lcd)
{
	hrtimer_setup(&lcd->pacer.timer, pacer_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_completion(&lcd->pacer.done);
}
