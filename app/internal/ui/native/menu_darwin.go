//go:build cgo

package native

/*
#cgo CFLAGS: -x objective-c
#cgo LDFLAGS: -framework Foundation -framework AppKit
#import <AppKit/AppKit.h>
#include <stdlib.h>

static void retitleIn(NSMenu *menu, NSString *from, NSString *to) {
	NSInteger i;
	if ([[menu title] isEqualToString:from]) [menu setTitle:to];
	for (i = 0; i < [menu numberOfItems]; i++) {
		NSMenuItem *item = (NSMenuItem *)[menu itemAtIndex:i];
		if ([[item title] isEqualToString:from]) [item setTitle:to];
		if ([item hasSubmenu]) retitleIn([item submenu], from, to);
	}
}

static void retitleMenus(const char *from, const char *to) {
	NSAutoreleasePool *pool = [[NSAutoreleasePool alloc] init];
	retitleIn([NSApp mainMenu], [NSString stringWithUTF8String:from], [NSString stringWithUTF8String:to]);
	[pool drain];
}
*/
import "C"

import "unsafe"

// RetitleMenus renames the menus and items of the Mac's menu bar that have the given title.
func RetitleMenus(from, to string) {
	old, title := C.CString(from), C.CString(to)
	defer C.free(unsafe.Pointer(old))
	defer C.free(unsafe.Pointer(title))
	C.retitleMenus(old, title)
}
