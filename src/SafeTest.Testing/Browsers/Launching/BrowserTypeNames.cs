using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Microsoft.Playwright;

namespace SafeTest;

/// <summary>
/// Keeps <c>BrowserType.Chromium</c> compiling in a test class,
/// where the property <see cref="SafePageTestBase.BrowserType"/> hides Playwright's class of that name.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Performance", "CA1822", Justification = "They are reached through a property.")]
public static class BrowserTypeNames
{
    extension(IBrowserType type)
    {
        /// <inheritdoc cref="BrowserType.Chromium"/>
        public string Chromium => BrowserType.Chromium;

        /// <inheritdoc cref="BrowserType.Firefox"/>
        public string Firefox => BrowserType.Firefox;

        /// <inheritdoc cref="BrowserType.Webkit"/>
        public string Webkit => BrowserType.Webkit;
    }
}
