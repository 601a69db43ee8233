// SPDX-License-Identifier: GPL-2.0-only
/* Which of a chip's links a wiring is meant for, and what is wrong with it. */
#include "panel.h"

#define MISSING(property, pin)	property "-gpios is missing; give the line wired to " pin

/* The first of @panel's links that uses @carrier; NULL if there is none. */
const struct lcd_link *lcd_panel_link_on(const struct lcd_panel *panel, enum lcd_carrier carrier)
{
	for (const struct lcd_link *link = panel->chip->links; link->encoding; link++)
		if (link->encoding->carrier == carrier)
			return link;
	return NULL;
}

/* Whether any of @panel's links can use @wire */
bool lcd_panel_may_have(const struct lcd_panel *panel, unsigned int wire)
{
	for (const struct lcd_link *link = panel->chip->links; link->encoding; link++)
		if ((link->needed | link->optional) & wire)
			return true;
	return false;
}

/* The wires that @link needs but @wired lacks, and those in @wired that @link cannot use */
static unsigned int wrong_wires(const struct lcd_panel *panel, const struct lcd_link *link,
				unsigned int wired)
{
	unsigned int needed = link->needed, optional = link->optional | link->for_reading;

	if (panel->read_back)
		needed |= link->for_reading;
	if (lcd_glass_needs_two_chips(&panel->glass))
		needed |= BIT(LCD_E2);
	if (panel->glass.rows > 2)
		optional |= BIT(LCD_E2);
	return (needed & ~wired) | (wired & ~(needed | optional));
}

static int count_wires(unsigned int wires)
{
	int count = 0;

	for (; wires; wires &= wires - 1)
		count++;
	return count;
}

/* The link that leaves the fewest wires unused, or in a tie lacks the fewest; NULL if none */
static const struct lcd_link *nearest_link(const struct lcd_panel *panel, enum lcd_carrier carrier,
					   unsigned int wired)
{
	const struct lcd_link *nearest = NULL;
	int least = 0;

	for (const struct lcd_link *link = panel->chip->links; link->encoding; link++) {
		unsigned int wrong = wrong_wires(panel, link, wired);
		int distance = count_wires(wrong & wired) << 8 | count_wires(wrong & ~wired);

		if (link->encoding->carrier == carrier && (!nearest || distance < least)) {
			nearest = link;
			least = distance;
		}
	}
	return nearest;
}

/* The link that best fits @port's wiring; NULL if the chip has none for that carrier. */
const struct lcd_link *lcd_panel_link(const struct lcd_panel *panel, const struct lcd_port *port)
{
	return nearest_link(panel, port->carrier, lcd_port_wires(port));
}

/* The missing and the unused wires, for the link that best fits @wired */
unsigned int lcd_panel_wrong_wires(const struct lcd_panel *panel, enum lcd_carrier carrier,
				   unsigned int wired)
{
	const struct lcd_link *link = nearest_link(panel, carrier, wired);

	return link ? wrong_wires(panel, link, wired) : 0;
}

static const char *explain_carrier(enum lcd_carrier carrier)
{
	if (carrier == LCD_ON_LINES)
		return "this chip has I2C built in, and takes no other bus";
	if (carrier == LCD_ON_SPI)
		return "this chip cannot be an SPI device";
	return "this chip cannot be an I2C device; give it GPIO lines or SPI";
}

static const char *explain_second_enable(const struct lcd_port *port)
{
	if (lcd_port_is_on_i2c(port))
		return "a panel this large has a second E, which a backpack lacks";
	if (lcd_port_has(port, LCD_E2))
		return "enable-gpios must list 1 line; only four-row panels have a second E";
	return "enable-gpios must list 2 lines (E1, E2) for a panel this large";
}

static const char *explain_wires(const struct lcd_link *link, const struct lcd_port *port,
				 unsigned int wrong)
{
	static const char *const absences[LCD_LINES] = {
		[LCD_A0] = MISSING("a0", "A0"),
		[LCD_RS] = MISSING("rs", "RS"),
		[LCD_RESET] = MISSING("reset", "/RES, as the chip needs it"),
		[LCD_E] = MISSING("enable", "E"),
		[LCD_CS] = MISSING("cs", "the chip select"),
		[LCD_SCK] = MISSING("sck", "the serial clock"),
		[LCD_MOSI] = MISSING("mosi", "the serial data"),
	};
	unsigned int lines = wrong & ~LCD_ALL_DATA, missing = lines & ~port->lines;
	/*
	 * A missing A0 or reset is wrong whichever link was meant. Name any other missing line only
	 * if it is the one wrong control line.
	 */
	unsigned int common = BIT(LCD_A0) | BIT(LCD_RESET);
	unsigned int telling = count_wires(lines) == 1 ? missing : missing & common;

	for (enum lcd_line line = 0; line < LCD_LINES; line++)
		if (absences[line] && telling & BIT(line))
			return absences[line];
	if (lines == BIT(LCD_E2))
		return explain_second_enable(port);
	if (lines || !(link->needed & LCD_ALL_DATA))
		return link->advice;
	if (link->needed & BIT(LCD_RS))
		return "data-gpios must list 4 lines (DB4-DB7) or 8 (DB0-DB7)";
	return "data-gpios must list 8 lines (DB0-DB7)";
}

struct lcd_mistake lcd_panel_check_wiring(const struct lcd_panel *panel,
					  const struct lcd_port *port)
{
	const struct lcd_link *link = lcd_panel_link(panel, port);
	unsigned int wrong;

	if (!link)
		return LCD_MISTAKE(NULL, explain_carrier(port->carrier));
	wrong = wrong_wires(panel, link, lcd_port_wires(port));
	if (panel->read_back && !link->for_reading)
		return LCD_MISTAKE(&panel->read_back, "needs a parallel bus, which this is not");
	if (wrong && wrong == link->for_reading)
		return LCD_MISTAKE(&panel->read_back, wrong == BIT(LCD_RW) ?
				   "needs R/W wired; say where it is" :
				   "needs /RD wired; say where it is");
	return LCD_MISTAKE(NULL, wrong ? explain_wires(link, port, wrong) : NULL);
}
