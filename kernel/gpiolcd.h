/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GPIOLCD_H
#define GPIOLCD_H

#include <linux/cdev.h>
#include <linux/completion.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/mod_devicetable.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "core/bus/expander.h"
#include "core/chip/chips.h"
#include "core/text/color.h"
#include "core/text/idle.h"
#include "core/text/writer.h"

struct gpiolcd;

/**
 * struct gpiolcd_transport - a kind of device that a panel can be
 * @name: for sysfs
 * @connect: complete the panel's port; the node's GPIO lines are already in it
 * @set_light: set the lights that @connect has put in transport_lights
 * @add_keys: register the board's keys; this hook and those below may be NULL
 * @explain_silence: add to the warning that the panel does not answer
 * @shutdown: called last, once the panel and its light are in their final state
 */
struct gpiolcd_transport {
	const char *name;
	int (*connect)(struct gpiolcd *lcd);
	void (*set_light)(struct gpiolcd *lcd, const u8 levels[LCD_LIGHTS]);
	int (*add_keys)(struct gpiolcd *lcd);
	void (*explain_silence)(struct gpiolcd *lcd);
	void (*shutdown)(struct gpiolcd *lcd);
};

/**
 * struct gpiolcd_lines - a panel's GPIO lines
 * @control: the control lines; NULL where not wired
 * @data: the data lines; NULL where not wired
 */
struct gpiolcd_lines {
	struct gpio_desc *control[LCD_LINES];
	struct gpio_desc *data[BITS_PER_BYTE];
};

/**
 * struct gpiolcd_pacer - runs the steps of one update from an hrtimer
 * @timer: fires when the panel is ready for the next byte
 * @done: completed after the last step
 * @result: 0, or the error that ended the update
 * @failure_ms: how long the last step that failed took, on a port that sleeps
 * @longest_tick_ns: the most time that the timer's callback has taken
 */
struct gpiolcd_pacer {
	struct hrtimer timer;
	struct completion done;
	int result;
	unsigned int failure_ms, longest_tick_ns;
};

/**
 * struct gpiolcd_dimmer - a PWM as a level
 * @pwm: NULL if it is not wired
 * @complemented: its provider lacks the polarity asked for, so it runs with the
 *	other one and the complementary duty
 * @in_software: its provider is a timer and a GPIO line
 * @level: as last set
 */
struct gpiolcd_dimmer {
	struct pwm_device *pwm;
	bool complemented, in_software;
	u8 level;
};

/**
 * struct gpiolcd_defaults - what the device tree wants some attributes to start as
 * @overflow: an enum lcd_overflow
 * @dialect: an enum lcd_dialect
 * @backlight: the backlight's brightness
 * @refresh_ms: the period of self-repair
 * @sleep_after_s: the seconds without a change before the panel sleeps; 0 for never
 */
struct gpiolcd_defaults {
	u32 overflow, dialect, backlight, refresh_ms, sleep_after_s;
};

/**
 * struct gpiolcd - one panel
 * @dev: the class device; open files keep it, and this structure, past unbind.
 *	Its driver data is gpiolcd-drm's.
 * @cdev: /dev/lcdN
 * @panel: the panel's description; probe sets the members from here to just above @lock
 * @transport: how the panel is reached
 * @port: @transport, as the core sees it
 * @lines: the port's GPIO lines
 * @can_sleep: sending through @port may sleep
 * @transport_lights: BIT(light) for each light that is reached through @transport
 * @light_client: the LED chip that drives those lights, on a module with I2C built in
 * @defaults: the values that some attributes start with
 * @startup_message: or NULL
 * @shutdown_message: or NULL
 * @keep_text: leave the screen as it is at shutdown and unbind
 * @backlight: NULL if none is wired
 * @contrast: the PWM that makes a character panel's V0
 * @supply: NULL if the panel always has power
 * @supplied: @supply is enabled; only probe, unbind and PM, which exclude one
 *	another, touch this
 * @halted: the system is shutting down, so an unbind leaves the lines alone
 * @lock: guards the members from here to @error, and every open file's writer.
 *	Nobody drives the bus while holding it, or waits for someone who does.
 * @gone: the driver is unbound, or the system is shutting down
 * @paused: the system is suspended; no update may start
 * @screen: what should show
 * @font_file: the data of @screen's font; NULL for the built-in font
 * @greeting: @screen shows the start-up message, and nobody has opened it for writing
 * @scroll_step_ms: the marquee's pace; 0 stops it
 * @refresh_ms: the period of self-repair; 0 for none
 * @idle: when the panel goes to sleep
 * @next_update: how far the next update may trust the panel
 * @next_frame: in jiffies; updates start no sooner unless somebody waits for them
 * @asked: how many times somebody has begun to wait for the glass
 * @retry_ms: the delay before the latest retry after a failure; 0 while the panel answers
 * @backing_off: no update starts until that delay is over
 * @error: the result of the last update
 * @font_upload: a font of which only a part has arrived, or NULL; see sysfs-font.c
 * @answered: how many of @asked @update_work has dealt with; only that work writes it
 * @answer: is woken when @answered grows
 * @bus_lock: held by the worker for each plan and each step, so that a backpack's light and keys
 *	can be reached between steps; taken outside @lock
 * @light_work: sends @backlight's state to the hardware. It is a member here so that an open file
 *	can wait for it.
 * @light_failed: @light_client did not answer the last time; @light_work owns this
 * @blink_work: times a graphic panel's block cursor
 * @marquee_work: times the marquee
 * @idle_work: times sleep
 * @refresh_work: times self-repair, and the next try after an error
 * @update_work: sends one update. It owns the members below, and lends them to the pacer's timer
 *	while it waits for the timer to finish.
 * @frames: how many updates have sent something
 * @warned_of_flag: a stuck busy flag has been reported
 * @pacer: times the bytes
 * @controller: sends the updates
 * @chip_state: what the panel holds
 */
struct gpiolcd {
	struct device dev;
	struct cdev cdev;

	struct lcd_panel panel;
	const struct gpiolcd_transport *transport;
	struct lcd_port port;
	struct gpiolcd_lines lines;
	bool can_sleep;
	unsigned int transport_lights;
	struct i2c_client *light_client;
	struct gpiolcd_defaults defaults;
	const char *startup_message, *shutdown_message;
	bool keep_text;
	struct gpiolcd_backlight *backlight;
	struct gpiolcd_dimmer contrast;
	struct regulator *supply;
	bool supplied, halted;

	struct mutex lock; /* see above */
	bool gone, paused;
	struct lcd_screen screen;
	struct gpiolcd_font_file *font_file;
	bool greeting;
	unsigned int scroll_step_ms, refresh_ms;
	struct lcd_idle idle;
	enum lcd_update next_update;
	unsigned long next_frame;
	unsigned long asked;
	unsigned int retry_ms;
	bool backing_off;
	int error;

	struct gpiolcd_font_file *font_upload;
	unsigned long answered;
	wait_queue_head_t answer;
	struct mutex bus_lock; /* see above */
	struct work_struct light_work;
	bool light_failed;
	struct delayed_work blink_work, marquee_work, idle_work, refresh_work;
	struct delayed_work update_work;
	unsigned long frames;
	bool warned_of_flag;
	struct gpiolcd_pacer pacer;
	struct lcd_controller controller;
	union lcd_chip_state chip_state;
};

static inline struct gpiolcd *to_gpiolcd(struct device *dev)
{
	return container_of(dev, struct gpiolcd, dev);
}

static inline struct gpiolcd *port_to_gpiolcd(struct lcd_port *port)
{
	return container_of(port, struct gpiolcd, port);
}

static inline bool gpiolcd_leaves_text(const struct gpiolcd *lcd)
{
	return lcd->keep_text || lcd->shutdown_message;
}

/* backlight.c */
int devm_gpiolcd_backlight_register(struct gpiolcd *lcd);
u8 gpiolcd_backlight_get(const struct gpiolcd_backlight *light);
void gpiolcd_backlight_set(struct gpiolcd_backlight *light, u8 brightness);
void gpiolcd_backlight_obey(struct gpiolcd_backlight *light, struct lcd_light_requests requests);
void gpiolcd_backlight_repair(struct gpiolcd *lcd);
void gpiolcd_backlight_flush(struct gpiolcd *lcd);
void gpiolcd_backlight_halt(struct gpiolcd_backlight *light);
bool gpiolcd_backlight_has_color(const struct gpiolcd_backlight *light);
void gpiolcd_backlight_get_color(struct gpiolcd_backlight *light, u8 color[LCD_COLORS]);
void gpiolcd_backlight_set_color(struct gpiolcd_backlight *light, const u8 color[LCD_COLORS]);

/* chardev.c */
extern const struct file_operations gpiolcd_fops;

/* class.c */
extern struct workqueue_struct *gpiolcd_workqueue;
int gpiolcd_class_init(void);
void gpiolcd_class_exit(void);
struct gpiolcd *devm_gpiolcd_alloc(struct device *parent);
int devm_gpiolcd_register(struct gpiolcd *lcd);
int gpiolcd_interface_register(struct class_interface *interface);

/* debugfs.c */
void gpiolcd_debugfs_init(struct class *class);
void gpiolcd_debugfs_exit(void);

/* dimmer.c */
int devm_gpiolcd_dimmer_get(struct device *dev, struct gpiolcd_dimmer *dimmer, const char *name,
			    u8 level);
int gpiolcd_dimmer_set(struct gpiolcd_dimmer *dimmer, u8 level);
void gpiolcd_dimmer_halt(struct gpiolcd_dimmer *dimmer, bool full);

/* motion.c */
void gpiolcd_idle_look(struct gpiolcd *lcd);
void gpiolcd_idle_restart(struct gpiolcd *lcd);
void gpiolcd_motion_init(struct gpiolcd *lcd);
void gpiolcd_motion_schedule(struct gpiolcd *lcd);
void gpiolcd_motion_stop(struct gpiolcd *lcd);

/* pacer.c */
void gpiolcd_pacer_init(struct gpiolcd *lcd);
int gpiolcd_pacer_run(struct gpiolcd *lcd);

/* power.c */
extern const struct dev_pm_ops gpiolcd_pm_ops;
int devm_gpiolcd_power_on(struct gpiolcd *lcd);
int devm_gpiolcd_start(struct gpiolcd *lcd);
int gpiolcd_set_contrast(struct gpiolcd *lcd, unsigned int contrast);
void gpiolcd_shutdown(struct gpiolcd *lcd);

/* probe.c */
extern const struct of_device_id gpiolcd_of_match[];
int gpiolcd_probe(struct device *dev, const struct lcd_panel *module,
		  const struct gpiolcd_transport *transport);

/* properties.c */
int gpiolcd_read_word(struct device *dev, const char *name, const char *const *words, u32 *value);
int gpiolcd_read_properties(struct gpiolcd *lcd, const struct lcd_panel *module);

/* queue.c */
int gpiolcd_lock(struct gpiolcd *lcd);
void gpiolcd_unlock_and_update(struct gpiolcd *lcd);
void gpiolcd_begin_pause(struct gpiolcd *lcd);
unsigned long gpiolcd_rest_of_pause(const struct gpiolcd *lcd);

/* sysfs-font.c */
void gpiolcd_font_release(struct gpiolcd *lcd);

/* update.c */
void gpiolcd_update_init(struct gpiolcd *lcd);
void gpiolcd_grant(struct gpiolcd *lcd, struct lcd_requests requests);
void gpiolcd_unlock_and_finish(struct gpiolcd *lcd);
void gpiolcd_unlock_and_pause(struct gpiolcd *lcd);
void gpiolcd_set_refresh(struct gpiolcd *lcd, unsigned int ms);
int gpiolcd_sync(struct gpiolcd *lcd);

/* transport/ */
int devm_gpiolcd_lines_get(struct gpiolcd *lcd);
void gpiolcd_lines_ground(struct gpiolcd *lcd);
int gpiolcd_line_get(struct device *dev, const char *name, unsigned int index,
		     struct gpio_desc **desc);
void gpiolcd_lines_put(struct gpiolcd *lcd, struct gpio_desc **descs, size_t count);
int gpiolcd_gpio_register(void);
void gpiolcd_gpio_unregister(void);
int gpiolcd_i2c_register(void);
void gpiolcd_i2c_unregister(void);
int gpiolcd_spi_register(void);
void gpiolcd_spi_unregister(void);

#endif
