// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: where a panel on an I2C bus is. */
#include <unistd.h>

#include "checks.h"
#include "target/i2c.h"

static char *look_for_backpack(unsigned int bus, unsigned int silent)
{
	struct i2c_fault fault;
	int fd = i2c_open_bus(bus, &fault);
	char *remedy;

	if (fd < 0)
		return g_strdup_printf("%s\n  %s, so doctor cannot look for it.\n  %s",
				       "Check its power and its wires, and try addr=0x27, 0x3f and 0x20.",
				       fault.cause, fault.remedy);
	remedy = i2c_suggest_address(fd, silent, "addr=");
	close(fd);
	return remedy;
}

/* Find the bus and address of one of the driver's panels. Returns whether it is on I2C. */
bool find_client(const char *attributes, unsigned int *bus, unsigned int *address)
{
	g_autofree char *transport = read_text_of(attributes, "transport");
	g_autofree char *path = g_build_filename(attributes, "device", NULL);
	g_autofree char *client = g_file_read_link(path, NULL);

	return !g_strcmp0(transport, "i2c") && client &&
	       sscanf(strrchr(client, '/'), "/%u-%x", bus, address) == 2;
}

/* Report that a panel has failed with @error, if it is on I2C. Returns whether it is. */
bool explain_silent_backpack(const char *attributes, int error)
{
	g_autofree char *kind = read_text_of(attributes, "bus");
	unsigned int bus, address;

	if (!find_client(attributes, &bus, &address))
		return false;
	problem(g_strcmp0(kind, "i2c") ? look_for_backpack(bus, address) : i2c_remedy_for_module,
		"The panel at 0x%02x on I2C bus %u does not answer: %s.", address, bus,
		strerror(error));
	return true;
}

/* The first address on the header's bus where something like a panel answers; or 0 */
unsigned int find_backpack(void)
{
	struct i2c_fault fault;
	int fd = i2c_open_bus(HEADER_I2C_BUS, &fault);
	u64 answering;

	if (fd < 0)
		return 0;
	answering = i2c_scan(fd, 0).answering;
	close(fd);
	return answering ? __builtin_ctzll(answering) : 0;
}

void check_backpack(const struct settings *settings)
{
	struct i2c_fault fault;
	int fd = i2c_open_panel(settings, &fault);

	printf("lcdctl drives a %s by itself, through i2c-dev.\n", settings->name);
	if (fd < 0) {
		problem(fault.remedy, "%s.", fault.cause);
		return;
	}
	if (settings->panel.glass.glows)
		check_oled(fd, &settings->panel);
	else if (!settings_have_backpack(settings) && !lcd_glass_has_dots(&settings->panel.glass))
		puts("Note: doctor cannot tell which chip this module has. If it stays blank,\n"
		     "  try --panel st7032.");
	else if (settings_have_backpack(settings))
		puts("Note: doctor cannot tell a backpack's pinout. If the panel stays blank, or\n"
		     "  its light is wrong, try --set mjkdz, electrofun or adafruit.");
	close(fd);
}
