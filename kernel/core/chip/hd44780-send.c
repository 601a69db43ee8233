// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and its relatives: sending a planned update, by the clock or by the busy flag. */
#include "hd44780.h"

#define BUSY_FLAG		BIT(7)

#define WAKE_UP_NS		(100 * NSEC_PER_USEC)
/* No chip finishes a STEP_SLOW this soon. */
#define SURELY_BUSY_NS		(700 * NSEC_PER_USEC)
/* The address settles 1.5 clocks after the flag falls: this many ns per us of execution time. */
#define ADDRESS_LAG_NS_PER_US	130

#define POLL_INTERVAL_NS	(4 * NSEC_PER_USEC)
#define SLOW_POLL_INTERVAL_NS	(200 * NSEC_PER_USEC)
/* One slow poll may be the scheduler's fault. */
#define MAX_LOSSES		4

static long fixed_wait(const struct lcd_panel *panel, unsigned int step)
{
	long wait = panel->execution_us * NSEC_PER_USEC;

	if (step & STEP_SLOW)
		return lcd_panel_slowest_ns(panel);
	if (step & STEP_THEN_STATUS)
		return max(wait, (long)panel->chip->poll_after_us * NSEC_PER_USEC);
	return step & STEP_WAKE_UP ? max(wait, WAKE_UP_NS) : wait;
}

static s64 now(struct lcd_controller *controller)
{
	return controller->bus.port->ops->now(controller->bus.port);
}

/* Every update that does not trust the panel has a Clear or a Home, which tries the flag anew. */
static bool worth_polling(const struct lcd_controller *controller, unsigned int step)
{
	enum hd44780_flag flag = to_hd44780(controller)->busy.flag;

	if (!controller->panel->read_back || step & STEP_WAKE_UP || flag == FLAG_STUCK)
		return false;
	/* Through an expander, one look at the flag takes as long as twenty instructions. */
	if (controller->bus.port->backpack)
		return false;
	return step & STEP_SLOW || flag == FLAG_PAYS;
}

static long give_up_on_flag(struct lcd_controller *controller)
{
	struct hd44780_busy *busy = &to_hd44780(controller)->busy;

	busy->flag = FLAG_STUCK;
	busy->timed_out = true;
	busy->awaited = 0;
	return lcd_panel_slowest_ns(controller->panel);
}

static void judge_flag(struct lcd_controller *controller, s64 took)
{
	const struct lcd_panel *panel = controller->panel;
	struct hd44780_busy *busy = &to_hd44780(controller)->busy;

	if (!(busy->awaited & STEP_SLOW)) {
		busy->losses = took > fixed_wait(panel, 0) ? busy->losses + 1 : 0;
		if (busy->losses >= MAX_LOSSES)
			busy->flag = FLAG_TOO_SLOW;
	} else if (busy->seen_busy && busy->flag == FLAG_UNTRIED) {
		bool pays = panel->chip->poll_after_us < panel->execution_us;

		busy->flag = pays ? FLAG_PAYS : FLAG_TOO_SLOW;
	}
}

static long poll_flag(struct lcd_controller *controller)
{
	const struct lcd_panel *panel = controller->panel;
	struct hd44780_busy *busy = &to_hd44780(controller)->busy;
	long lag = panel->execution_us * ADDRESS_LAG_NS_PER_US;
	s64 asked = now(controller), answered;
	bool slow = busy->awaited & STEP_SLOW;
	u8 status = lcd_bus_read(&controller->bus, false);

	if (controller->bus.error)
		return controller->bus.error;
	if (status & BUSY_FLAG) {
		busy->seen_busy = true;
		if (asked - busy->since > lcd_panel_slowest_ns(panel))
			return give_up_on_flag(controller);
		return slow ? SLOW_POLL_INTERVAL_NS : POLL_INTERVAL_NS;
	}

	answered = now(controller);
	if (slow && !busy->seen_busy) {
		if (answered - busy->since < SURELY_BUSY_NS)
			return give_up_on_flag(controller);
		/* This poll came too late to tell whether the flag ever rose. */
		lag = fixed_wait(panel, busy->awaited);
		answered = busy->since;
	}
	/* Turning the lines round uses up some of the lag. */
	lcd_bus_rest(&controller->bus);
	asked = now(controller);
	lag = asked - answered < lag ? lag - (asked - answered) : LCD_NO_WAIT;

	judge_flag(controller, asked + lag - busy->since);
	busy->awaited = 0;
	return lag;
}

static void check(struct lcd_controller *controller, unsigned int step)
{
	struct lcd_bus *bus = &controller->bus;
	u8 differs = lcd_bus_read(bus, step & STEP_DATA) ^ step;

	if (step & STEP_GLYPH_ROW)
		differs &= LCD_GLYPH_ROW_MASK;
	if (step & STEP_DATA)
		controller->damaged |= differs != 0;
	else if (differs & ~BUSY_FLAG)
		controller->missing = true;
}

long lcd_hd44780_step(struct lcd_controller *controller)
{
	struct hd44780 *hd = to_hd44780(controller);
	struct lcd_bus *bus = &controller->bus;
	unsigned int step;

	if (hd->busy.awaited)
		return poll_flag(controller);
	if (hd->done == hd->planned) {
		/* The flag of a panel that is not there is not stuck. */
		controller->stuck_flags += hd->busy.timed_out && !controller->missing;
		hd->busy.timed_out = false;
		lcd_bus_rest(bus);
		return 0;
	}

	step = hd->steps[hd->done++];
	bus->strobe = step & STEP_SECOND_CHIP ? LCD_E2 : LCD_E;
	if (step & STEP_PAUSE) {
		/* An I2C chip shares the panel's power, so start the wait once it has answered. */
		lcd_bus_rest(bus);
		return (step & 0xff) * PAUSE_UNIT_MS * NSEC_PER_MSEC;
	}

	if (step & STEP_EXPECT)
		check(controller, step);
	else if (step & STEP_WAKE_UP)
		lcd_bus_write_once(bus, step & 0xff);
	else
		lcd_bus_write(bus, step & STEP_DATA, step & 0xff);

	if (!worth_polling(controller, step))
		return fixed_wait(controller->panel, step);
	hd->busy.awaited = step;
	hd->busy.since = now(controller);
	hd->busy.seen_busy = false;
	return controller->panel->chip->poll_after_us * NSEC_PER_USEC;
}
