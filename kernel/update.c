// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping the glass in step with the screen.
 *
 * Writers change the screen and queue the work. The work plans one update and
 * has it sent; whatever is written meanwhile goes out in the next one.
 */
#include <linux/delay.h>
#include <linux/jiffies.h>

#include "gpiolcd.h"

/* The crystal takes 150 ms to follow; a faster stream of updates would only burn CPU. */
#define FRAME_INTERVAL_MS	20

static enum hrtimer_restart pacer_tick(struct hrtimer *timer)
{
	struct gpiolcd *lcd = container_of(timer, struct gpiolcd, pacer.timer);
	long wait = lcd_controller_step(&lcd->controller);

	if (wait <= 0) {
		lcd->pacer.result = wait;
		complete(&lcd->pacer.done);
		return HRTIMER_NORESTART;
	}
	/* The wait runs from the strobe, however late this tick came. */
	hrtimer_set_expires(timer, ktime_add_ns(ktime_get(), wait));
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

static int send_from_worker(struct gpiolcd *lcd)
{
	long wait;

	while ((wait = lcd_controller_step(&lcd->controller)) > 0) {
		unsigned long us = DIV_ROUND_UP(wait, NSEC_PER_USEC);

		usleep_range(us, us + 1);
	}
	return wait;
}

static void update_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, update_work.work);
	int ret;

	mutex_lock(&lcd->lock);
	if (lcd->paused) {
		mutex_unlock(&lcd->lock);
		return;
	}
	lcd_controller_plan(&lcd->controller, &lcd->screen, lcd->next_update);
	lcd->next_update = LCD_UPDATE_CHANGES;
	lcd->next_frame = jiffies + msecs_to_jiffies(FRAME_INTERVAL_MS);
	gpiolcd_motion_schedule(lcd);
	mutex_unlock(&lcd->lock);

	if (lcd_controller_steps_are_brief(&lcd->controller) && !lcd->lines.can_sleep)
		ret = send_from_timer(lcd);
	else
		ret = send_from_worker(lcd);

	mutex_lock(&lcd->lock);
	lcd->error = ret;
	if (ret)
		lcd->next_update = LCD_UPDATE_POWER_ON;
	mutex_unlock(&lcd->lock);
}

/* Take the lock, unless the panel is gone. */
int gpiolcd_lock(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;
	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

/* Drop the lock, and have the glass follow whatever was changed under it. */
void gpiolcd_unlock_and_update(struct gpiolcd *lcd)
{
	unsigned long delay = lcd->next_frame - jiffies;

	/* A time that has passed gives a huge difference, however long ago it was. */
	if (delay > msecs_to_jiffies(FRAME_INTERVAL_MS))
		delay = 0;
	queue_delayed_work(gpiolcd_workqueue, &lcd->update_work, delay);
	mutex_unlock(&lcd->lock);
}

/* Lock held. Do what a writer's escapes have asked for, beyond changing the screen. */
void gpiolcd_grant(struct gpiolcd *lcd, struct lcd_requests requests)
{
	if (requests.initialise)
		lcd->next_update = LCD_UPDATE_POWER_ON;
	if (lcd->backlight && requests.light != LCD_LIGHT_AS_IT_IS)
		gpiolcd_backlight_switch(lcd->backlight, requests.light == LCD_LIGHT_ON);
	if (lcd->backlight && requests.flash)
		gpiolcd_backlight_flash(lcd->backlight);
}

/* Wait until the glass shows every change made so far. */
int gpiolcd_sync(struct gpiolcd *lcd)
{
	int ret;

	flush_delayed_work(&lcd->update_work);
	ret = gpiolcd_lock(lcd);
	if (ret)
		return ret;
	ret = lcd->error;
	mutex_unlock(&lcd->lock);
	return ret;
}

/* Send what is pending, then nothing more until lcd->paused is cleared. */
void gpiolcd_update_pause(struct gpiolcd *lcd)
{
	flush_delayed_work(&lcd->update_work);
	mutex_lock(&lcd->lock);
	lcd->paused = true;
	mutex_unlock(&lcd->lock);
	/* Another may have begun in between. */
	flush_delayed_work(&lcd->update_work);
}

/* Like gpiolcd_unlock_and_update(), but that update is the last, and is waited for. */
void gpiolcd_unlock_and_finish(struct gpiolcd *lcd)
{
	lcd->gone = true;
	gpiolcd_unlock_and_update(lcd);
	flush_delayed_work(&lcd->update_work);
	gpiolcd_motion_stop(lcd);
}

void gpiolcd_update_init(struct gpiolcd *lcd)
{
	lcd_controller_init(&lcd->controller, &lcd->panel, &lcd->lines.port);
	lcd_screen_init(&lcd->screen, &lcd->panel);
	gpiolcd_motion_init(lcd);
	INIT_DELAYED_WORK(&lcd->update_work, update_work);
	hrtimer_setup(&lcd->pacer.timer, pacer_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_completion(&lcd->pacer.done);
	lcd->next_update = LCD_UPDATE_POWER_ON;
}
