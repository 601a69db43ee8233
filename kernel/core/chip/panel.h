/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel has a chip, and a chip belongs to a family that shares its instruction set. */
#ifndef LCD_PANEL_H
#define LCD_PANEL_H

#include "../bus/bus.h"
#include "../text/screen.h"
#include "light-chip.h"

/* The top of the scale for a contrast PWM */
#define LCD_MAX_PWM_CONTRAST	255

struct lcd_controller;
struct lcd_panel;

enum lcd_property_type {
	LCD_PROPERTY_FLAG,	/* a bool */
	LCD_PROPERTY_NUMBER,	/* a u32 */
	LCD_PROPERTY_ROM,	/* an enum lcd_rom, given by its name */
	LCD_PROPERTY_FONT,	/* a u32, given by its name in lcd_font_sizes[] */
};

/* A device-tree property, and the member of struct lcd_panel that it sets */
struct lcd_property {
	const char *name;
	enum lcd_property_type type;
	size_t offset;
};

#define LCD_PROPERTY(name, type, member) \
	{ name, LCD_PROPERTY_##type, offsetof(struct lcd_panel, member) }

/**
 * struct lcd_mistake - why a panel cannot be driven as it is described
 * @member: the wrong member of struct lcd_panel; NULL if the mistake is in the wiring
 * @text: the rule, which a message prints after the name of @member; NULL if all is well
 */
struct lcd_mistake {
	const void *member;
	const char *text;
};

#define LCD_MISTAKE(member, text)	((struct lcd_mistake) { member, text })
#define LCD_NO_MISTAKE			LCD_MISTAKE(NULL, NULL)

/**
 * struct lcd_family - what chips with one instruction set have in common
 * @properties: the device-tree properties that describe a panel; the last has no name
 * @check: the family's part of lcd_panel_check(), which leaves out the wiring
 * @max_contrast: the top of the contrast scale, if a panel's settings can lower it; or NULL
 * @plan: see lcd_controller_plan()
 * @step: see lcd_controller_step()
 */
struct lcd_family {
	const struct lcd_property *properties;
	struct lcd_mistake (*check)(const struct lcd_panel *panel, const struct lcd_port *port);
	unsigned int (*max_contrast)(const struct lcd_panel *panel);
	void (*plan)(struct lcd_controller *controller, const struct lcd_screen *screen);
	long (*step)(struct lcd_controller *controller);
};

/* A repair starts the chip from any state, even at power-on. Families define the other traits. */
#define LCD_CHIP_STARTS_BY_REPAIR	BIT(0)

/**
 * struct lcd_chip - one chip's row
 * @name: its part number
 * @family: the chips that share its instruction set
 * @links: the ways to reach it
 * @variant: the steps that are special to this chip; the family defines their type
 * @traits: LCD_CHIP_* flags
 * @power_up_ms: how long it needs after it has got power; at most 510
 * @reset_us: how long it needs after a reset pulse
 * @execution_us: the longest that an ordinary byte may take; 0 if it keeps up with its bus
 * @poll_after_us: how soon after a byte it is allowed, and worthwhile, to read the busy flag
 * @clear_us: the longest that Clear or Home may take
 * @ram_width: columns of dots in a graphic chip's RAM
 * @max_contrast: the top of its scale; 0 if a potentiometer or a PWM sets the contrast
 */
struct lcd_chip {
	const char *name;
	const struct lcd_family *family;
	const struct lcd_link *links;
	const void *variant;
	unsigned int traits;
	u32 power_up_ms, reset_us, execution_us, poll_after_us, clear_us;
	u32 ram_width, max_contrast;
};

/**
 * struct lcd_drive - how a glass is joined to its chip, and what voltages it needs
 * @column_offset: the column of RAM that shows at the left edge
 * @start_line: the start line at which the first line of RAM shows at the top
 * @mirror_x: the glass is wired right to left
 * @mirror_y: the glass is wired bottom to top
 * @bias: 7 or 9, for 1/7 or 1/9
 * @resistor_ratio: 0 to 7; in the ST7565R's family, these mean 3.0 to 6.5
 * @booster: how many times the supply is multiplied
 * @precharge: the value for an OLED chip's precharge register
 * @vcomh: the value for an OLED chip's VCOMH register
 * @reference: the value for an OLED chip's reference current register; 0 if it has none
 */
struct lcd_drive {
	u32 column_offset, start_line;
	bool mirror_x, mirror_y;
	u32 bias, resistor_ratio, booster;
	u8 precharge, vcomh, reference;
};

/* A module's own light, beside its controller on the I2C bus; @chip is NULL for none. */
struct lcd_light {
	const struct lcd_light_chip *chip;
	u8 address;
};

/**
 * struct lcd_panel - what is at the end of the wires
 * @name: its module's short name
 * @compatible: its module's device-tree name
 * @chip: its controller
 * @glass: what shows
 * @drive: for a chip that makes its own voltages
 * @light: the module's own LED chip, if it has one
 * @execution_us: the chip's execution time, unless the user has set another
 * @contrast: at the start; electronic volume, or the setting of a PWM
 * @rotation: at the start; 0 or 180
 * @font: at the start; a place in lcd_font_sizes[]
 * @read_back: the bus may be read
 */
struct lcd_panel {
	const char *name, *compatible;
	const struct lcd_chip *chip;
	struct lcd_glass glass;
	struct lcd_drive drive;
	struct lcd_light light;
	u32 execution_us;
	u32 contrast, rotation, font;
	bool read_back;
};

/* A panel that is named only by its character chip has no size. */
static inline bool lcd_panel_has_size(const struct lcd_panel *panel)
{
	return panel->glass.rows || panel->glass.height;
}

/* Whether the chip sets the contrast. If not, a potentiometer or a PWM sets it. */
static inline bool lcd_panel_sets_own_contrast(const struct lcd_panel *panel)
{
	return panel->chip->max_contrast;
}

/* panel.c */
void lcd_panel_init(struct lcd_panel *panel, const struct lcd_panel *module);
void lcd_panel_assume_size(struct lcd_panel *panel);
struct lcd_mistake lcd_panel_check(const struct lcd_panel *panel, const struct lcd_port *port);
const char *lcd_panel_property_name(const struct lcd_panel *panel, const void *member);
long lcd_panel_slowest_ns(const struct lcd_panel *panel);
unsigned int lcd_panel_max_contrast(const struct lcd_panel *panel);
void lcd_panel_init_screen(const struct lcd_panel *panel, struct lcd_screen *screen);

/* wiring.c */
const struct lcd_link *lcd_panel_link_on(const struct lcd_panel *panel, enum lcd_carrier carrier);
bool lcd_panel_may_have(const struct lcd_panel *panel, unsigned int wire);
const struct lcd_link *lcd_panel_link(const struct lcd_panel *panel, const struct lcd_port *port);
unsigned int lcd_panel_wrong_wires(const struct lcd_panel *panel, enum lcd_carrier carrier,
				   unsigned int wired);
struct lcd_mistake lcd_panel_check_wiring(const struct lcd_panel *panel,
					  const struct lcd_port *port);

/* Whether the chip has a link on GPIO lines, and its family supports read-back */
static inline bool lcd_panel_can_be_read(const struct lcd_panel *panel)
{
	return lcd_panel_link_on(panel, LCD_ON_LINES) &&
	       lcd_panel_property_name(panel, &panel->read_back);
}

/* How @panel is reached on I2C: through a backpack, or directly */
static inline enum lcd_carrier lcd_panel_i2c_carrier(const struct lcd_panel *panel)
{
	return lcd_panel_link_on(panel, LCD_ON_BACKPACK) ? LCD_ON_BACKPACK : LCD_ON_I2C;
}

#endif
