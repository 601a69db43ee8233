// SPDX-License-Identifier: GPL-2.0-only
/* A panel that lcdctl drives itself, with the driver's core: on GPIO, on I2C, or simulated. */
#include "core/text/idle.h"
#include "core/text/marquee.h"
#include "core/text/render.h"
#include "port-gpio.h"
#include "port-i2c.h"
#include "state.h"
#include "target.h"

enum timer {
	TIMER_PAUSE, TIMER_MARQUEE, TIMER_BLINK, TIMER_FLASH, TIMER_IDLE, TIMER_REFRESH, TIMERS
};

/* Timers hold a g_get_monotonic_time(), or 0. */
struct direct {
	struct target target;
	const struct settings *settings;
	const char *state_path;
	struct lcd_screen screen;
	struct memory memory;
	struct lcd_idle idle;
	struct lcd_writer writer;
	struct lcd_controller controller;
	union lcd_chip_state chip_state;
	enum lcd_update next_update;
	s64 timers[TIMERS];
	struct gpio_port gpio;
	struct i2c_port i2c;
	struct sim_port sim_port;
	struct sim sim;
};

static struct direct *to_direct(struct target *target)
{
	return container_of(target, struct direct, target);
}

static void wait_ns(struct direct *direct, long ns)
{
	if (direct->target.simulated)
		direct->sim_port.now += ns;
	else if (ns != LCD_NO_WAIT)
		g_usleep((ns + NSEC_PER_USEC - 1) / NSEC_PER_USEC);
}

static void check_bus(struct direct *direct, int error)
{
	if (error)
		die("%s: the panel does not answer: %s", direct->target.name, strerror(-error));
}

static void set_timer(struct direct *direct, enum timer timer, int ms)
{
	direct->timers[timer] = g_get_monotonic_time() + ms * G_TIME_SPAN_MILLISECOND;
}

static s64 now_ms(void)
{
	return g_get_monotonic_time() / G_TIME_SPAN_MILLISECOND;
}

static void get_levels(const struct direct *direct, u8 levels[LCD_LIGHTS])
{
	lcd_light_levels(levels, direct->screen.idle ? 0 : direct->memory.light.level,
			 direct->memory.color);
}

/* BIT(light) for each light that is on, however dimly */
static unsigned int lights_on(const struct direct *direct)
{
	unsigned int on = 0;
	u8 levels[LCD_LIGHTS];

	get_levels(direct, levels);
	for (int light = 0; light < LCD_LIGHTS; light++)
		on |= !!levels[light] << light;
	return on;
}

static void set_light(struct direct *direct)
{
	u8 levels[LCD_LIGHTS];

	get_levels(direct, levels);
	if (direct->target.simulated)
		sim_drive(&direct->sim, direct->sim_port.now, 7 << SIM_RED,
			  lights_on(direct) >> LCD_RED << SIM_RED);
	else if (direct->settings->on_i2c)
		i2c_port_set_light(&direct->i2c, &direct->controller.bus, levels);
	else
		gpio_port_set_light(&direct->gpio, lights_on(direct));
}

static void update(struct direct *direct)
{
	unsigned int idle_ms = lcd_idle_look(&direct->idle, &direct->screen, now_ms());
	long wait;

	if (idle_ms)
		set_timer(direct, TIMER_IDLE, idle_ms);
	set_light(direct);
	do {
		lcd_controller_plan(&direct->controller, &direct->screen, direct->next_update);
		while ((wait = lcd_controller_step(&direct->controller)) > 0)
			wait_ns(direct, wait);
		direct->next_update = wait ? LCD_UPDATE_POWER_ON : LCD_UPDATE_CHANGES;
		check_bus(direct, wait);
	} while (direct->controller.damaged);
	direct->target.drawn = false;

	direct->timers[TIMER_FLASH] = direct->memory.light.flash_end_ms * G_TIME_SPAN_MILLISECOND;
	if (!direct->timers[TIMER_MARQUEE] && lcd_marquee_runs(&direct->screen))
		set_timer(direct, TIMER_MARQUEE, LCD_DEFAULT_SCROLL_STEP_MS);
	if (!direct->timers[TIMER_BLINK] && lcd_render_blinks(&direct->screen))
		set_timer(direct, TIMER_BLINK, LCD_BLINK_MS);
	if (!direct->settings->refresh_ms)
		direct->timers[TIMER_REFRESH] = G_MAXINT64;
	else if (!direct->timers[TIMER_REFRESH])
		set_timer(direct, TIMER_REFRESH, direct->settings->refresh_ms);
}

static s64 direct_tick(struct target *target)
{
	struct direct *direct = to_direct(target);
	s64 now = g_get_monotonic_time(), next = G_MAXINT64;
	bool due = false;

	for (enum timer timer = 0; timer < TIMERS; timer++) {
		if (!direct->timers[timer] || direct->timers[timer] > now)
			continue;
		direct->timers[timer] = 0;
		due = true;
		if (timer == TIMER_PAUSE)
			lcd_writer_pause(&direct->writer);
		else if (timer == TIMER_MARQUEE)
			lcd_marquee_step(&direct->screen, LCD_DEFAULT_SCROLL_STEP_MS);
		else if (timer == TIMER_BLINK)
			direct->screen.blinked_off = !direct->screen.blinked_off;
		else if (timer == TIMER_FLASH)
			lcd_backlight_tick(&direct->memory.light, now_ms());
		else if (timer == TIMER_REFRESH)
			direct->next_update = MAX(direct->next_update, LCD_UPDATE_VERIFY);
	}
	if (due)
		update(direct);

	for (enum timer timer = 0; timer < TIMERS; timer++)
		next = MIN(next, direct->timers[timer] ?: next);
	return next;
}

static void direct_begin(struct target *target, bool append)
{
	struct direct *direct = to_direct(target);

	lcd_writer_open(&direct->writer, &direct->screen, append ? LCD_IN_PLACE : LCD_WILL_BLANK);
}

static void direct_write(struct target *target, const void *bytes, size_t count)
{
	struct direct *direct = to_direct(target);
	struct lcd_requests *requests = &direct->writer.requests;

	lcd_writer_write(&direct->writer, bytes, count);
	if (requests->initialise)
		direct->next_update = LCD_UPDATE_POWER_ON;
	if (requests->light.on || requests->light.flash)
		direct->idle.changed_ms = now_ms();
	lcd_backlight_obey(&direct->memory.light, requests->light, now_ms());
	*requests = (struct lcd_requests) {};

	update(direct);
	set_timer(direct, TIMER_PAUSE, LCD_PAUSE_MS);
}

static void direct_end(struct target *target)
{
	struct direct *direct = to_direct(target);

	lcd_writer_close(&direct->writer);
	direct->timers[TIMER_PAUSE] = 0;
	update(direct);
}

static char *direct_get(struct target *target, const char *knob)
{
	struct direct *direct = to_direct(target);
	const struct memory *memory = &direct->memory;
	unsigned int lights = settings_lights(direct->settings);
	bool rgb = target->simulated ? direct->sim.model.rgb : lights & BIT(LCD_RED);

	if (!strcmp(knob, "contrast") && lcd_panel_sets_own_contrast(&target->panel))
		return g_strdup_printf("%u", direct->screen.contrast);
	if (!strcmp(knob, "max_contrast") && lcd_panel_sets_own_contrast(&target->panel))
		return g_strdup_printf("%u", lcd_panel_max_contrast(&target->panel));
	if (!strcmp(knob, "backlight") && (lights || target->simulated))
		return g_strdup_printf("%u", memory->light.level);
	if (!strcmp(knob, "color") && rgb)
		return g_strdup_printf("%u %u %u", memory->color[0], memory->color[1],
				       memory->color[2]);
	return NULL;
}

static bool direct_set(struct target *target, const char *knob, const char *value)
{
	struct direct *direct = to_direct(target);
	struct memory memory = direct->memory;
	unsigned int level = 0;
	bool valid;

	if (!strcmp(knob, "contrast")) {
		valid = parse_number(value, lcd_panel_max_contrast(&target->panel),
				     &direct->screen.contrast);
	} else if (!strcmp(knob, "backlight")) {
		valid = parse_number(value, LCD_FULL_BRIGHTNESS, &level);
		lcd_backlight_set(&memory.light, level);
		direct->idle.changed_ms = level ? now_ms() : direct->idle.changed_ms;
	} else {
		valid = lcd_color_parse(value, memory.color);
	}
	if (valid) {
		direct->memory = memory;
		update(direct);
	}
	return valid;
}

static void direct_draw(struct target *target, const u8 *raster)
{
	lcd_screen_show_raster(&to_direct(target)->screen, raster);
	update(to_direct(target));
}

static void direct_get_dots(struct target *target, u8 *raster)
{
	const struct lcd_glass *glass = &target->panel.glass;
	struct lcd_frame frame;

	lcd_render(&to_direct(target)->screen, &frame);
	lcd_frame_to_raster(&frame, raster, glass->width, glass->height);
}

static void note_font(struct direct *direct, const struct font *font)
{
	lcd_screen_set_font(&direct->screen, &font->core);
	direct->target.font = *font;
	direct->target.columns = direct->screen.columns;
	direct->target.rows = direct->screen.rows;
}

static void direct_set_font(struct target *target, const struct font *font)
{
	note_font(to_direct(target), font);
	update(to_direct(target));
}

static void direct_look(struct target *target, struct sim *sim)
{
	struct direct *direct = to_direct(target);

	if (target->simulated)
		*sim = direct->sim;
	else
		sim_preview(sim, &target->panel, &direct->screen, target->name);
}

static u8 direct_raw(struct target *target, int chip, bool is_data, int byte)
{
	struct direct *direct = to_direct(target);
	struct lcd_bus *bus = &direct->controller.bus;

	if (chip && !lcd_port_has(bus->port, LCD_E2))
		die_usage("a %s has one controller only", target->name);
	/* The panel may not even be initialised yet. */
	if (!direct->timers[TIMER_REFRESH])
		update(direct);

	if (lcd_port_has(bus->port, LCD_E2))
		bus->strobe = chip ? LCD_E2 : LCD_E;
	if (byte < 0)
		byte = lcd_bus_read(bus, is_data);
	else
		lcd_bus_write(bus, is_data, byte);
	lcd_bus_flush(bus);
	if (!target->panel.execution_us)
		lcd_bus_rest(bus);
	else
		wait_ns(direct, lcd_panel_slowest_ns(&target->panel));
	check_bus(direct, bus->error);

	/* What raw does lasts until the next command, and is not repaired away. */
	direct->next_update = LCD_UPDATE_REPAIR;
	direct->timers[TIMER_REFRESH] = G_MAXINT64;
	target->drawn = false;
	return byte;
}

static void direct_close(struct target *target)
{
	struct direct *direct = to_direct(target);

	if (target->simulated)
		return;
	/* Nothing would end a flash after lcdctl exits, so wait for its end. */
	while (direct->timers[TIMER_FLASH] && target_idle(target, -1, LCD_PAUSE_MS))
		;
	lcd_backlight_tick(&direct->memory.light, G_MAXINT64);
	set_light(direct);
	if (direct->controller.bus.port->backpack)
		lcd_expander_leave(&direct->controller.bus);
	direct->memory.longest_message = direct->controller.bus.longest;
	/* Nothing to remember of a panel that was never started */
	if (direct->next_update != LCD_UPDATE_POWER_ON)
		state_save(direct->state_path, direct->settings, &direct->screen, &direct->memory,
			   &target->font);
}

static const struct target_ops direct_ops = {
	.begin = direct_begin,
	.write = direct_write,
	.end = direct_end,
	.get = direct_get,
	.set = direct_set,
	.draw = direct_draw,
	.get_dots = direct_get_dots,
	.set_font = direct_set_font,
	.look = direct_look,
	.tick = direct_tick,
	.raw = direct_raw,
	.close = direct_close,
};

static struct lcd_port *open_port(struct direct *direct)
{
	const struct settings *settings = direct->settings;

	if (direct->target.simulated) {
		sim_start(&direct->sim_port, &direct->target.panel, settings->name);
		return &direct->sim_port.port;
	}
	if (settings->on_i2c) {
		i2c_port_open(&direct->i2c, settings);
		return &direct->i2c.lines.port;
	}
	gpio_port_open(&direct->gpio, settings, lights_on(direct));
	return &direct->gpio.port;
}

struct target *direct_open(const struct settings *settings, bool simulated)
{
	static struct direct direct = {
		.target.ops = &direct_ops,
		.memory.color = { G_MAXUINT8, G_MAXUINT8, G_MAXUINT8 },
		.next_update = LCD_UPDATE_POWER_ON,
		.sim_port.sim = &direct.sim,
	};
	struct target *target = &direct.target;
	struct font font = settings->font;

	direct.settings = settings;
	direct.idle.after_s = settings->sleep_after_s;
	lcd_backlight_init(&direct.memory.light, settings->brightness);
	target->name = settings->name;
	target->panel = settings->panel;
	target->simulated = simulated;
	lcd_panel_init_screen(&target->panel, &direct.screen);
	direct.screen.overflow = settings->overflow;
	direct.screen.dialect = settings->dialect;
	target->dialect = settings->dialect;
	target->overflow = settings->overflow;

	direct.state_path = simulated ? NULL : state_path(settings);
	if (!simulated &&
	    (state_load(direct.state_path, settings, &direct.screen, &direct.memory, &font) ||
	     settings->panel.chip->traits & LCD_CHIP_STARTS_BY_REPAIR))
		direct.next_update = LCD_UPDATE_REPAIR;
	note_font(&direct, &font);
	lcd_controller_init(&direct.controller, &target->panel, open_port(&direct),
			    &direct.chip_state);
	if (simulated) {
		update(&direct);
		return target;
	}

	if (settings->on_i2c) {
		struct lcd_bus *bus = &direct.controller.bus;

		if (direct.memory.longest_message >= LCD_SHORTEST_MESSAGE)
			bus->longest = MIN(bus->longest, direct.memory.longest_message);
		/*
		 * A PCF8574 wakes with E high. Lowering E may start an instruction, so lower it
		 * before the wait below.
		 */
		set_light(&direct);
		check_bus(&direct, bus->error);
	}
	/* The panel may have just got power, or still be busy with another program's last byte. */
	wait_ns(&direct, target->panel.chip->power_up_ms * NSEC_PER_MSEC);
	return target;
}
