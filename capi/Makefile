# Builds and installs Ogive's C library. See docs/c.md.

VERSION = 0.1.0
SONAME = libogive.so.0

BUILD ?= build
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include

GO ?= go
OBJCOPY ?= objcopy
CFLAGS ?= -O2 -Wall -Wextra

system_libs = -pthread -lm
headers = include/ogive.h include/cdflib.h
objects = $(addprefix $(BUILD)/obj/,go.o call.o functions.o routines.o runtime.o)
go_sources := go.mod go.sum bridge/bridge.h $(filter-out %_test.go,$(wildcard \
	bridge/*.go internal/*/*.go ../*.go ../asm/*.s ../internal/*/*.go \
	$(foreach package,asm cdflib scalar ufunc vec,../$(package)/*.go)))

.PHONY: all install uninstall bench clean
.DELETE_ON_ERROR:

all: $(BUILD)/libogive.so $(BUILD)/libogive.a $(headers:include/%=$(BUILD)/%)

$(BUILD)/obj:
	mkdir -p $@

$(BUILD)/%.h: include/%.h | $(BUILD)/obj
	cp $< $@

$(BUILD)/obj/%.o: src/%.c $(wildcard src/*.h src/*.inc) bridge/bridge.h $(headers) | $(BUILD)/obj
	$(CC) -std=c11 -fPIC -pthread -Iinclude -Ibridge $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# Go's constructor becomes the variable go_constructor, so that src/runtime.c
# decides when the runtime starts. With -d, no symbol stays common and so global.
$(BUILD)/obj/go.o: $(go_sources) Makefile | $(BUILD)/obj
	CGO_ENABLED=1 CC="$(CC)" $(GO) build -buildmode=c-archive -trimpath -ldflags=-w -o $(@D)/bridge.a ./bridge
	$(CC) -r -nostdlib -o $@ -Wl,-d,--whole-archive $(@D)/bridge.a -Wl,--no-whole-archive
	$(OBJCOPY) --rename-section .init_array=.data.go_constructor,alloc,load,data,contents $@
	$(OBJCOPY) --add-symbol go_constructor=.data.go_constructor:0,global,object $@

$(BUILD)/$(SONAME): $(objects) $(BUILD)/obj/reload.o src/exports.map
	$(CC) -shared $(LDFLAGS) -Wl,-soname,$(SONAME),--version-script=src/exports.map,-z,nodelete,-z,defs \
		-o $@ $(filter %.o,$^) $(system_libs) -ldl

$(BUILD)/libogive.so: $(BUILD)/$(SONAME)
	ln -sf $(SONAME) $@

# As one object, the archive can keep its other symbols to itself. The twelve
# routines are weak, so that they yield to a program's own DCDFLIB.
$(BUILD)/libogive.a: $(objects) $(BUILD)/obj/reload_static.o
	$(CC) -r -nostdlib -o $(BUILD)/obj/ogive.o $^
	$(OBJCOPY) --wildcard --keep-global-symbol='ogive_*' --keep-global-symbol='cdf*' --weaken-symbol='cdf*' $(BUILD)/obj/ogive.o
	rm -f $@
	$(AR) rcs $@ $(BUILD)/obj/ogive.o

install: all
	install -d "$(DESTDIR)$(INCLUDEDIR)" "$(DESTDIR)$(LIBDIR)/pkgconfig"
	install -m 644 $(headers) "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 $(BUILD)/libogive.a "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(BUILD)/$(SONAME) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libogive.so"
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR:$(PREFIX)/%=$${prefix}/%)|' \
		-e 's|@INCLUDEDIR@|$(INCLUDEDIR:$(PREFIX)/%=$${prefix}/%)|' -e 's|@VERSION@|$(VERSION)|' \
		-e 's|@SYSTEM_LIBS@|$(system_libs)|' ogive.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/ogive.pc"
	chmod 644 "$(DESTDIR)$(LIBDIR)/pkgconfig/ogive.pc"

uninstall:
	rm -f $(foreach file,$(notdir $(headers)),"$(DESTDIR)$(INCLUDEDIR)/$(file)")
	rm -f $(foreach file,libogive.a libogive.so $(SONAME) pkgconfig/ogive.pc,"$(DESTDIR)$(LIBDIR)/$(file)")

$(BUILD)/obj/timer: bench/c/timer.c $(BUILD)/libogive.so
	$(CC) -std=c11 -Iinclude -Isrc $(CFLAGS) -o $@ $< -L$(BUILD) -logive -Wl,-rpath,'$$ORIGIN/..'

bench: $(BUILD)/obj/timer
	$(GO) run ./bench -timer $< $(BENCHFLAGS)

clean:
	rm -rf $(addprefix $(BUILD)/,obj libogive.a libogive.so $(SONAME) $(notdir $(headers)))
