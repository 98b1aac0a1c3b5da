/** Makes the patches that {@code cairn.format.patch} defines and applies. Internal. */
package cairn.io.patch;
