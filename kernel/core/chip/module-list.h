/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every known module. Before including this file, define
 *
 *	LCD_MODULE(short name, vendor, part, chip, members of struct lcd_panel...)
 *
 * A bare chip is a module too, and the user gives its size or may change it.
 */

LCD_MODULE(c81, "focuslcds", "c81albsbsw6wn33xaa", st7066u, CELLS(8, 1), CONTRAST_3V3)
LCD_MODULE(c162, "focuslcds", "c162albfgs16wn55pab", st7066u, CELLS(16, 2), CONTRAST_5V)
LCD_MODULE(tc1602b, "tinsharp", "tc1602b-01", splc780d, CELLS(16, 1), CONTRAST_5V)
LCD_MODULE(hd44780u, "hit", "hd44780u", hd44780u, CONTRAST_5V)
LCD_MODULE(st7066u, "sitronix", "st7066u", st7066u, CONTRAST_5V)
LCD_MODULE(splc780d, "sunplus", "splc780d", splc780d, CONTRAST_5V)
LCD_MODULE(ws0010, "winstar", "ws0010", ws0010, CELLS(16, 2), CONTRAST_5V)
LCD_MODULE(ks0073, "samsung", "ks0073", ks0073, CELLS(20, 4), CONTRAST_5V, ROM(KS0073))

LCD_MODULE(lcd0802, "generic", "lcd0802", hd44780u, CELLS(8, 2), CONTRAST_5V)
LCD_MODULE(lcd1602, "generic", "lcd1602", hd44780u, CELLS(16, 2), CONTRAST_5V)
LCD_MODULE(lcd1604, "generic", "lcd1604", hd44780u, CELLS(16, 4), CONTRAST_5V)
LCD_MODULE(lcd2002, "generic", "lcd2002", hd44780u, CELLS(20, 2), CONTRAST_5V)
LCD_MODULE(lcd2004, "generic", "lcd2004", hd44780u, CELLS(20, 4), CONTRAST_5V)
LCD_MODULE(lcd4002, "generic", "lcd4002", hd44780u, CELLS(40, 2), CONTRAST_5V)

LCD_MODULE(st7032, "sitronix", "st7032", st7032, CELLS(16, 2), ST7032_3V3)
LCD_MODULE(st7032_5v, "sitronix", "st7032-5v", st7032, CELLS(16, 2), ST7032_5V)
LCD_MODULE(aqm0802, "zettler", "aqm0802a", st7032, CELLS(8, 2), ST7032_3V3)
LCD_MODULE(aqm1602, "zettler", "aqm1602", st7032, CELLS(16, 2), ST7032_3V3)
LCD_MODULE(aip31068, "icore", "aip31068", aip31068, CELLS(16, 2), CONTRAST_5V)
LCD_MODULE(grove, "seeed", "grove-lcd", aip31068, CELLS(16, 2))
LCD_MODULE(grove_rgb, "seeed", "grove-lcd-rgb", aip31068, CELLS(16, 2), LIGHT(pca9633, 0x62))
LCD_MODULE(grove_rgb5, "seeed", "grove-lcd-rgb-v5", aip31068, CELLS(16, 2), LIGHT(sgm31323, 0x30))
LCD_MODULE(waveshare, "waveshare", "lcd1602-i2c", aip31068, CELLS(16, 2), LIGHT(sn3193_42ma, 0x6b))
LCD_MODULE(waveshare_rgb, "waveshare", "lcd1602-rgb", aip31068, CELLS(16, 2), LIGHT(pca9633, 0x60))
LCD_MODULE(dfrobot10, "dfrobot", "lcd1602-v1-0", aip31068, CELLS(16, 2), LIGHT(pca9633_mono, 0x60))
LCD_MODULE(dfrobot11, "dfrobot", "lcd1602-v1-1", aip31068, CELLS(16, 2), LIGHT(sn3193_10ma, 0x6b))
LCD_MODULE(dfrobot_rgb, "dfrobot", "dfr0464-v1", aip31068, CELLS(16, 2), LIGHT(pca9633, 0x60))
LCD_MODULE(dfrobot_rgb2, "dfrobot", "dfr0464-v2", aip31068, CELLS(16, 2), LIGHT(dfr0464, 0x2d))

LCD_MODULE(g12864e, "focuslcds", "g12864e-ft3-lw63", st7565r, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(st7565r, "sitronix", "st7565r", st7565r, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(st7567, "sitronix", "st7567", st7567, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(st7567a, "sitronix", "st7567a", st7567a, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(uc1701, "ultrachip", "uc1701", uc1701, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(uc1701x, "ultrachip", "uc1701x", uc1701x, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(gfx_hat, "pimoroni", "gfx-hat", st7567, DOTS(128, 64), V0(7, 3, 58))
LCD_MODULE(mini12864, "reprap", "mini12864", uc1701, DOTS(128, 64), V0(9, 3, 40))
LCD_MODULE(mini12864_fysetc, "fysetc", "mini12864-v2", uc1701, DOTS(128, 64), V0(9, 3, 63))
LCD_MODULE(mini12864_btt, "bigtreetech", "mini12864-v1", uc1701, DOTS(128, 64), V0(9, 3, 63))
LCD_MODULE(dogs102, "ea", "dogs102", uc1701x, DOTS(102, 64), V0(9, 7, 14), MIRRORED)
LCD_MODULE(dogm128, "ea", "dogm128", st7565r, DOTS(128, 64), V0(9, 7, 24), MIRRORED)
LCD_MODULE(dogm132, "ea", "dogm132", st7565r, DOTS(132, 32), V0(9, 3, 31), MIRRORED)
LCD_MODULE(nhd_c12864, "newhaven", "nhd-c12864", st7565r, DOTS(128, 64), V0(9, 5, 42), MIRRORED,
	   .drive.column_offset = 4)
LCD_MODULE(nhd_c12864a1z, "newhaven", "nhd-c12864a1z", st7565r, DOTS(128, 64), V0(9, 3, 52),
	   MIRRORED, .drive.column_offset = 4)
LCD_MODULE(st7567s, "sitronix", "st7567s", st7567a, DOTS(128, 64), V0(9, 5, 32))

/* Mainline's ssd130x and st7920 own the chip makers' compatibles, so these modules use others. */
LCD_MODULE(ssd1306, "generic", "oled-ssd1306", ssd1306, SSD1306_GLASS(128, 64))
LCD_MODULE(oled128x32, "generic", "oled-128x32", ssd1306, SSD1306_GLASS(128, 32))
LCD_MODULE(oled96x16, "generic", "oled-96x16", ssd1306, SSD1306_GLASS(96, 16))
/* The 72x40 is sold as an SSD1306, but is dim without the SSD1315's current reference. */
LCD_MODULE(oled72x40, "generic", "oled-72x40", ssd1315, OLED(72, 40, 28, 0x22, 0x20),
	   REFERENCE_30_UA)
LCD_MODULE(oled64x48, "generic", "oled-64x48", ssd1306, OLED(64, 48, 32, 0x22, 0x00))
LCD_MODULE(oled64x32, "generic", "oled-64x32", ssd1306, OLED(64, 32, 32, 0x22, 0x00))
LCD_MODULE(ssd1309, "generic", "oled-ssd1309", ssd1309, OLED(128, 64, 0, 0xd3, 0x20))
LCD_MODULE(ssd1315, "generic", "oled-ssd1315", ssd1315, OLED(128, 64, 0, 0x22, 0x30),
	   REFERENCE_19_UA)
LCD_MODULE(sh1106, "generic", "oled-sh1106", sh1106, SH1106_GLASS)
LCD_MODULE(pioled, "adafruit", "pioled", ssd1306, SSD1306_GLASS(128, 32))
LCD_MODULE(oled_bonnet, "adafruit", "oled-bonnet", ssd1306, SSD1306_GLASS(128, 64))
LCD_MODULE(waveshare_oled_hat, "waveshare", "oled-hat", sh1106, SH1106_GLASS)

LCD_MODULE(st7920, "generic", "lcd12864b", st7920, DOTS(128, 64))
