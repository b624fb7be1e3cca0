using System.Reflection;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace SafeTest;

/// <summary>Many a class declares <c>TestContext</c> again, as MSTest's docs do. MSTest then sets that property, and not the one that it hides.</summary>
internal static class RedeclaredContext
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static TestContext? Of(SafePageTest test)
    {
        for (var type = test.GetType(); type != typeof(SafePageTest); type = type.BaseType!)
        {
            if (type.GetProperty(nameof(SafePageTest.TestContext), Declared) is { CanRead: true } property && property.GetValue(test) is TestContext context)
            {
                return context;
            }
        }

        return null;
    }
}
