// SPDX-License-Identifier: GPL-2.0-only
/* The rig on the host: the bare core, where only its own delays take time. */
#include "host.h"

__s64 rig_now(void)
{
	return 0;
}

static const enum lcd_module modules[] = {
	[SIM_HD44780U] = LCD_MODULE_hd44780u,
	[SIM_ST7066U] = LCD_MODULE_st7066u,
	[SIM_SPLC780D] = LCD_MODULE_splc780d,
	[SIM_WS0010] = LCD_MODULE_ws0010,
	[SIM_KS0073] = LCD_MODULE_ks0073,
	[SIM_ST7032] = LCD_MODULE_st7032,
	[SIM_AIP31068] = LCD_MODULE_aip31068,
	[SIM_ST7565R] = LCD_MODULE_st7565r,
	[SIM_ST7567] = LCD_MODULE_st7567,
	[SIM_UC1701] = LCD_MODULE_uc1701,
	[SIM_ST7567A] = LCD_MODULE_st7567a,
	[SIM_UC1701X] = LCD_MODULE_uc1701x,
};

/* For these panels, the rig's name is the module's name. */
static void describe_by_name(struct rig_backend *host, const char *name)
{
	const struct lcd_panel *module = lcd_modules;

	while (strncmp(name, module->name, strcspn(name, "-")))
		module++;
	lcd_panel_init(&host->panel, module);
	host->panel.drive.mirror_x = has_option(name, "turned");
	host->panel.drive.mirror_y = has_option(name, "turned");
}

static void wire_st7920(struct lcd_port *port, const char *name)
{
	port->data_lines = has_option(name, "spi") ? 0 : has_option(name, "4") ? 4 : 8;
	port->lines = port->data_lines ? BIT(LCD_RS) | BIT(LCD_E) : BIT(LCD_CS) | LCD_SERIAL_WIRES;
	if (has_option(name, "reset"))
		port->lines |= BIT(LCD_RESET);
}

static void wire_graphic(struct rig_backend *host, const char *name)
{
	const struct sim_model *model = &host->port.sim->model;
	struct lcd_port *port = &host->port.port;

	if (model->bus == SIM_I2C)
		return;
	if (model->chip == SIM_ST7920) {
		wire_st7920(port, name);
		return;
	}
	port->data_lines = model->bus == SIM_SPI ? 0 : 8;
	port->lines = BIT(LCD_A0) | (has_option(name, "noreset") ? 0 : BIT(LCD_RESET));
	if (!has_option(name, "bare"))
		port->lines |= BIT(LCD_CS);
	if (model->bus == SIM_SPI)
		port->lines |= BIT(LCD_SCK) | BIT(LCD_MOSI);
	else if (model->bus == SIM_8080)
		port->lines |= BIT(LCD_WR) | (has_option(name, "bare") ? 0 : BIT(LCD_RD));
	else
		port->lines |= BIT(LCD_E) | (has_option(name, "bare") ? 0 : BIT(LCD_RW));
}

static void describe_graphic(struct rig_backend *host, const char *name)
{
	const struct sim_model *model = &host->port.sim->model;
	struct lcd_panel *panel = &host->panel;

	wire_graphic(host, name);
	if (model->chip > SIM_UC1701X || model->bus == SIM_I2C) {
		describe_by_name(host, name);
		return;
	}
	lcd_panel_init(panel, &lcd_modules[modules[model->chip]]);
	panel->glass.width = model->width;
	panel->glass.height = model->height;
	panel->drive.mirror_x = has_option(name, "mirrorx") || has_option(name, "offset4");
	panel->drive.mirror_y = has_option(name, "mirrory") || has_option(name, "offset4");
	panel->drive.column_offset = 4 * has_option(name, "offset4") +
				     3 * has_option(name, "offset3");
	panel->drive.start_line = has_option(name, "line32") ? 32 : 0;
}

static void describe_character(struct rig_backend *host, const char *name)
{
	const struct sim_model *model = &host->port.sim->model;
	struct lcd_port *port = &host->port.port;
	struct lcd_panel *panel = &host->panel;

	lcd_panel_init(panel, &lcd_modules[modules[model->chip]]);
	panel->glass.columns = model->columns;
	panel->glass.rows = model->rows;
	/* The ROM need not be set for a chip that has its own. */
	if (model->rom <= SIM_ROM_0B)
		panel->glass.rom = (enum lcd_rom)model->rom;
	panel->glass.tall_font = has_option(name, "tall");
	panel->glass.linear_row = has_option(name, "linear");
	if (has_option(name, "slow"))
		panel->execution_us = 250;

	if (sim_has_i2c(host->port.sim))
		return;
	port->data_lines = has_option(name, "4") ? 4 : 8;
	port->lines = BIT(LCD_RS) | BIT(LCD_E);
	if (model->columns * model->rows > 80)
		port->lines |= BIT(LCD_E2);
}

void host_update(struct rig *rig, enum lcd_update update)
{
	struct rig_backend *host = rig->backend;

	lcd_controller_plan(&host->controller, &host->screen, update);
	if (sim_port_run(&host->port, &host->controller))
		fail("the update ended with an error");
	if (host->controller.damaged)
		host_update(rig, LCD_UPDATE_CHANGES);
}

/* Take two steps, because the marquee may rest during the first. */
void host_move_marquee(struct rig *rig)
{
	for (int step = 0; step < 2; step++)
		lcd_marquee_step(&rig->backend->screen, LCD_MARQUEE_REST_MS);
}

void rig_start_with(struct rig *rig, const char *name, const struct sim *sim)
{
	struct rig_backend *host = calloc(1, sizeof(*host));
	const char *mistake;

	rig->name = name;
	rig->backend = host;
	rig->sim = *sim;
	host->port.sim = &rig->sim;
	/* What rig/panels.dtsi says of the same name */
	(sim_is_graphic(sim) ? describe_graphic : describe_character)(host, name);
	host->port.port.carrier = sim_has_i2c(sim) ? LCD_ON_I2C : LCD_ON_LINES;
	host->port.port.stream.clock_hz = has_option(name, "fast") ? 400000 : 100000;
	host->panel.read_back = has_option(name, "readback");
	if (host->panel.read_back && !sim_is_graphic(sim))
		host->port.port.lines |= BIT(LCD_RW);
	mistake = lcd_panel_check(&host->panel, &host->port.port).text;
	if (mistake)
		fail("%s: %s", name, mistake);

	sim_port_connect(&host->port);
	lcd_panel_init_screen(&host->panel, &host->screen);
	lcd_controller_init(&host->controller, &host->panel, &host->port.port, &host->state);
	host_update(rig, LCD_UPDATE_POWER_ON);
}

void rig_stop(struct rig *rig)
{
	rig_look(rig);
	free(rig->backend->font_file);
	free(rig->backend->font_index);
	free(rig->backend);
}

int rig_open(struct rig *rig, int flags)
{
	struct rig_backend *host = rig->backend;
	int writer = 0;

	while (host->writers[writer].screen)
		if (++writer == HOST_WRITERS)
			fail("too many writers");
	lcd_writer_open(&host->writers[writer], &host->screen,
			flags & O_APPEND ? LCD_IN_PLACE :
			flags & O_TRUNC ? LCD_WILL_BLANK : LCD_WILL_REPLACE);
	return writer;
}

void rig_write_bytes(struct rig *rig, int writer, const void *bytes, size_t count)
{
	lcd_writer_write(&rig->backend->writers[writer], bytes, count);
}

void rig_close(struct rig *rig, int writer)
{
	lcd_writer_close(&rig->backend->writers[writer]);
	rig->backend->writers[writer].screen = NULL;
}

static void set_font_size(struct lcd_screen *screen, const char *name)
{
	unsigned int size = 0;
	struct lcd_font font;

	while (strcmp(name, lcd_font_sizes[size]))
		size++;
	font = lcd_builtin_font(size);
	lcd_screen_set_font(screen, &font);
}

int rig_load_font(struct rig *rig, const void *bytes, size_t size)
{
	struct rig_backend *host = rig->backend;
	struct lcd_font font;

	if (lcd_psf_parse(&font, &host->panel.glass, bytes, size, NULL))
		return -EINVAL;
	free(host->font_file);
	free(host->font_index);
	host->font_file = memcpy(malloc(size), bytes, size);
	host->font_index = calloc(font.chars, sizeof(*font.index));
	lcd_psf_parse(&font, &host->panel.glass, host->font_file, size, host->font_index);
	lcd_screen_set_font(&host->screen, &font);
	return 0;
}

void rig_set(struct rig *rig, const char *attribute, const char *value)
{
	struct lcd_screen *screen = &rig->backend->screen;

	if (!strcmp(attribute, "rotation"))
		screen->rotated = atoi(value);
	else if (!strcmp(attribute, "font"))
		set_font_size(screen, value);
	else if (!strcmp(attribute, "invert"))
		screen->inverted = atoi(value);
	else if (!strcmp(attribute, "display"))
		screen->content.display = atoi(value);
	else if (!strcmp(attribute, "contrast"))
		screen->contrast = atoi(value);
	else if (!strcmp(attribute, "refresh_ms"))
		rig->backend->refresh_ms = atoi(value);
	else if (!strcmp(attribute, "cursor"))
		screen->content.cursor_style = !strcmp(value, "underline");
	else if (!strcmp(attribute, "dialect"))
		screen->dialect = !strcmp(value, "charlcd");
	else if (!strcmp(attribute, "overflow"))
		screen->overflow = !strcmp(value, "clip") + 2 * !strcmp(value, "marquee");
	else
		fail("the host has no %s", attribute);
}

void rig_draw(struct rig *rig, const __u8 *raster, size_t size)
{
	lcd_screen_show_raster(&rig->backend->screen, raster);
}

void rig_sleep(struct rig *rig, int ms)
{
	struct rig_backend *host = rig->backend;

	host->port.now += ms * NSEC_PER_MSEC;
	for (int writer = 0; writer < HOST_WRITERS; writer++)
		if (host->writers[writer].screen && ms >= LCD_PAUSE_MS)
			lcd_writer_pause(&host->writers[writer]);
	for (int periods = host->refresh_ms ? ms / host->refresh_ms : 0; periods; periods--)
		host_update(rig, LCD_UPDATE_VERIFY);
}

const char *rig_cat(struct rig *rig)
{
	static char text[LCD_MAX_ROWS * LCD_ROW_TEXT_MAX + 1];

	text[lcd_view_text(&rig->backend->screen, text)] = '\0';
	return text;
}

const struct sim *rig_look(struct rig *rig)
{
	host_update(rig, LCD_UPDATE_CHANGES);
	return &rig->sim;
}

/* Here rig->sim is the panel itself, so the change has been made already. */
void rig_poke(struct rig *rig, const void *member, size_t size)
{
}
