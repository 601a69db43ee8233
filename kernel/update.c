// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping the glass in step with the screen.
 *
 * Writers change the screen and queue the work. The work plans one update and
 * has it sent; whatever is written meanwhile goes out in the next one.
 */
#include <linux/export.h>
#include <linux/jiffies.h>

#include "gpiolcd.h"

#define RETRY_MS		1000
/* A USB adapter reports a missing device within this time. A bus that is held low takes longer. */
#define QUICK_FAILURE_MS	60
/* The time between two tries doubles up to this, and then grows slowly. */
#define PATIENT_RETRY_MS	8000
#define LONGEST_RETRY_MS	(5 * 60 * 1000U)

/* Lock held. A refresh that is already waiting keeps its time. */
static void schedule_refresh(struct gpiolcd *lcd)
{
	if (lcd->refresh_ms)
		queue_delayed_work(gpiolcd_workqueue, &lcd->refresh_work,
				   msecs_to_jiffies(lcd->refresh_ms));
}

static void refresh_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, refresh_work.work);

	if (gpiolcd_lock(lcd))
		return;
	lcd->next_update = max(lcd->next_update, LCD_UPDATE_VERIFY);
	lcd->backing_off = false;
	gpiolcd_unlock_and_update(lcd);
}

/* Lock held. The update that follows starts the new period. */
void gpiolcd_set_refresh(struct gpiolcd *lcd, unsigned int ms)
{
	lcd->refresh_ms = ms;
	lcd->backing_off = false;
	cancel_delayed_work(&lcd->refresh_work);
}

/*
 * Lock held. Retrying an unplugged panel costs nothing. But on a bus that is held low, each try may
 * take a second, and the adapter logs it. Adapters return the same errnos in both cases, so only
 * the time that the failure took tells them apart.
 */
static void schedule_retry(struct gpiolcd *lcd)
{
	unsigned int ms = lcd->retry_ms;

	lcd->backing_off = lcd->pacer.failure_ms > QUICK_FAILURE_MS;
	if (!lcd->backing_off || !ms)
		ms = RETRY_MS;
	else
		ms += ms < PATIENT_RETRY_MS ? ms : ms / 32;
	lcd->retry_ms = min(ms, LONGEST_RETRY_MS);
	mod_delayed_work(gpiolcd_workqueue, &lcd->refresh_work, msecs_to_jiffies(lcd->retry_ms));
}

/* Lock held. A failure is logged once, and so is the recovery. */
static void conclude(struct gpiolcd *lcd, int error)
{
	struct device *dev = lcd->dev.parent;

	if (error && !lcd->error) {
		dev_warn(dev, "the panel does not answer (error %d); will keep trying\n", error);
		if (lcd->transport->explain_silence)
			lcd->transport->explain_silence(lcd);
	} else if (!error && lcd->error) {
		dev_info(dev, "the panel answers again\n");
	}
	lcd->error = error;

	if (error) {
		/* The panel may well have lost power. */
		lcd->next_update = LCD_UPDATE_POWER_ON;
		schedule_retry(lcd);
		return;
	}
	/* The next retry may be minutes away, and must not stand in for self-repair. */
	if (lcd->retry_ms)
		cancel_delayed_work(&lcd->refresh_work);
	schedule_refresh(lcd);
	lcd->retry_ms = 0;
	lcd->backing_off = false;
	if (lcd->controller.update != LCD_UPDATE_CHANGES)
		gpiolcd_backlight_repair(lcd);
	if (lcd->controller.stuck_flags && !lcd->warned_of_flag) {
		dev_warn(dev, "the busy flag is stuck; using timed writes\n");
		lcd->warned_of_flag = true;
	}
}

/* Lock held. An update that must wait is not lost: it is queued again here, or by the retry. */
static bool is_due(struct gpiolcd *lcd, bool urgent)
{
	/* Work that was queued during the last update has not yet waited out the pause after it. */
	unsigned long pause = urgent ? 0 : gpiolcd_rest_of_pause(lcd);

	if (pause)
		queue_delayed_work(gpiolcd_workqueue, &lcd->update_work, pause);
	return !pause && !lcd->paused && !lcd->backing_off;
}

/* Returns whether there is an update to send. */
static bool plan_update(struct gpiolcd *lcd, bool urgent)
{
	bool due;

	mutex_lock(&lcd->bus_lock);
	mutex_lock(&lcd->lock);
	if (!lcd->paused)
		gpiolcd_idle_look(lcd);
	due = is_due(lcd, urgent);
	if (due) {
		lcd_controller_plan(&lcd->controller, &lcd->screen, lcd->next_update);
		lcd->next_update = LCD_UPDATE_CHANGES;
		gpiolcd_motion_schedule(lcd);
	}
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->bus_lock);
	return due;
}

/* Returns whether a repair must follow. */
static bool send_update(struct gpiolcd *lcd)
{
	struct lcd_controller *controller = &lcd->controller;
	unsigned long bytes = controller->bus.bytes;
	int error = gpiolcd_pacer_run(lcd);

	lcd->frames += controller->bus.bytes != bytes;
	if (!error && controller->damaged)
		return true;
	mutex_lock(&lcd->lock);
	gpiolcd_begin_pause(lcd);
	conclude(lcd, error);
	mutex_unlock(&lcd->lock);
	return false;
}

static void update_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, update_work.work);
	/* Whoever has asked by now has already changed the screen, so the plan includes that. */
	unsigned long asked = READ_ONCE(lcd->asked);
	bool awaited = asked != lcd->answered, urgent = awaited;

	while (plan_update(lcd, urgent) && send_update(lcd))
		urgent = true;
	if (!awaited)
		return;
	WRITE_ONCE(lcd->answered, asked);
	wake_up_all(&lcd->answer);
}

/* Lock held. Do what a writer's escapes have asked for, beyond changing the screen. */
void gpiolcd_grant(struct gpiolcd *lcd, struct lcd_requests requests)
{
	if (requests.initialise)
		lcd->next_update = LCD_UPDATE_POWER_ON;
	if (requests.light.on || requests.light.flash)
		gpiolcd_idle_restart(lcd);
	if (lcd->backlight && lcd_light_is_requested(requests.light))
		gpiolcd_backlight_obey(lcd->backlight, requests.light);
}

/* Drop the lock, and have an update start at once. Returns a ticket for is_answered(). */
static unsigned long unlock_and_ask(struct gpiolcd *lcd)
{
	unsigned long ticket = lcd->asked + 1;

	WRITE_ONCE(lcd->asked, ticket);
	mod_delayed_work(gpiolcd_workqueue, &lcd->update_work, 0);
	mutex_unlock(&lcd->lock);
	return ticket;
}

static bool is_answered(struct gpiolcd *lcd, unsigned long ticket)
{
	return (long)(READ_ONCE(lcd->answered) - ticket) >= 0;
}

/*
 * Wait until the glass shows every change made so far, or the caller is killed. While the driver
 * backs off from a failed bus, this returns that failure without another try.
 */
int gpiolcd_sync(struct gpiolcd *lcd)
{
	unsigned long ticket;
	int ret;

	ret = gpiolcd_lock(lcd);
	if (ret)
		return ret;
	ticket = unlock_and_ask(lcd);
	ret = wait_event_killable(lcd->answer, is_answered(lcd, ticket)) ?: gpiolcd_lock(lcd);
	if (ret)
		return ret;
	ret = lcd->error;
	mutex_unlock(&lcd->lock);
	return ret;
}
EXPORT_SYMBOL_GPL(gpiolcd_sync);

static void unlock_and_flush(struct gpiolcd *lcd)
{
	unsigned long ticket = unlock_and_ask(lcd);

	wait_event(lcd->answer, is_answered(lcd, ticket));
}

/* Drop the lock and send what is pending. Nothing more is sent until lcd->paused is cleared. */
void gpiolcd_unlock_and_pause(struct gpiolcd *lcd)
{
	unlock_and_flush(lcd);
	mutex_lock(&lcd->lock);
	lcd->paused = true;
	/* Another update may have begun in between. */
	unlock_and_flush(lcd);
}

/* Like gpiolcd_unlock_and_update(), but waits for the update, and allows no more after it. */
void gpiolcd_unlock_and_finish(struct gpiolcd *lcd)
{
	lcd->gone = true;
	lcd->backing_off = false;
	unlock_and_flush(lcd);
	cancel_delayed_work_sync(&lcd->update_work);
	cancel_delayed_work_sync(&lcd->refresh_work);
	gpiolcd_motion_stop(lcd);
}

void gpiolcd_update_init(struct gpiolcd *lcd)
{
	lcd_controller_init(&lcd->controller, &lcd->panel, &lcd->port, &lcd->chip_state);
	lcd_panel_init_screen(&lcd->panel, &lcd->screen);
	gpiolcd_motion_init(lcd);
	init_waitqueue_head(&lcd->answer);
	INIT_DELAYED_WORK(&lcd->update_work, update_work);
	INIT_DELAYED_WORK(&lcd->refresh_work, refresh_work);
	gpiolcd_pacer_init(lcd);
	lcd->screen.overflow = lcd->defaults.overflow;
	lcd->refresh_ms = lcd->defaults.refresh_ms;
	lcd->next_update = LCD_UPDATE_POWER_ON;
}
