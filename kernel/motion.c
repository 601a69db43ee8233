// SPDX-License-Identifier: GPL-2.0-only
/*
 * What changes without a writer: the marquee, a graphic panel's block cursor, and sleep. Each step
 * is scheduled by the update before it, so no timer runs without need.
 */
#include <linux/jiffies.h>
#include <linux/ktime.h>

#include "core/text/marquee.h"
#include "core/text/render.h"
#include "gpiolcd.h"

static void blink_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, blink_work.work);

	if (gpiolcd_lock(lcd))
		return;
	lcd->screen.blinked_off = lcd_render_blinks(&lcd->screen) && !lcd->screen.blinked_off;
	gpiolcd_unlock_and_update(lcd);
}

static void marquee_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, marquee_work.work);

	if (gpiolcd_lock(lcd))
		return;
	lcd_marquee_step(&lcd->screen, lcd->scroll_step_ms);
	gpiolcd_unlock_and_update(lcd);
}

/* Lock held */
void gpiolcd_motion_schedule(struct gpiolcd *lcd)
{
	if (lcd_render_blinks(&lcd->screen))
		queue_delayed_work(gpiolcd_workqueue, &lcd->blink_work,
				   msecs_to_jiffies(LCD_BLINK_MS));

	if (lcd->scroll_step_ms && lcd_marquee_runs(&lcd->screen))
		queue_delayed_work(gpiolcd_workqueue, &lcd->marquee_work,
				   msecs_to_jiffies(lcd->scroll_step_ms));
	else
		cancel_delayed_work(&lcd->marquee_work);
}

static void idle_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, idle_work.work);

	if (!gpiolcd_lock(lcd))
		gpiolcd_unlock_and_update(lcd);
}

/* Lock held. Before an update: put an idle panel and its light to sleep, or wake them. */
void gpiolcd_idle_look(struct gpiolcd *lcd)
{
	bool was_idle = lcd->screen.idle;
	unsigned int ms;

	if (!lcd->idle.after_s && !was_idle)
		return;
	ms = lcd_idle_look(&lcd->idle, &lcd->screen, ktime_to_ms(ktime_get()));
	if (ms)
		mod_delayed_work(gpiolcd_workqueue, &lcd->idle_work, msecs_to_jiffies(ms));
	if (lcd->backlight && lcd->screen.idle != was_idle)
		queue_work(gpiolcd_workqueue, &lcd->light_work);
}

/* Lock held. The next update wakes the panel, as if its content had changed. */
void gpiolcd_idle_restart(struct gpiolcd *lcd)
{
	lcd->idle.changed_ms = ktime_to_ms(ktime_get());
}

void gpiolcd_motion_init(struct gpiolcd *lcd)
{
	lcd->scroll_step_ms = LCD_DEFAULT_SCROLL_STEP_MS;
	lcd->idle.after_s = lcd->defaults.sleep_after_s;
	INIT_DELAYED_WORK(&lcd->idle_work, idle_work);
	INIT_DELAYED_WORK(&lcd->blink_work, blink_work);
	INIT_DELAYED_WORK(&lcd->marquee_work, marquee_work);
}

/* After the last update */
void gpiolcd_motion_stop(struct gpiolcd *lcd)
{
	cancel_delayed_work_sync(&lcd->idle_work);
	cancel_delayed_work_sync(&lcd->blink_work);
	cancel_delayed_work_sync(&lcd->marquee_work);
}
