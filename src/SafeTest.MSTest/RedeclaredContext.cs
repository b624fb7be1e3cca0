using System.Reflection;

namespace SafeTest;

/// <summary>
/// Finds the context of a class that declares <c>TestContext</c> again, as MSTest's docs do.
/// MSTest then sets the new property, and not the hidden property of <see cref="SafePageTest"/>.
/// </summary>
internal static class RedeclaredContext
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static TestContext? Of(SafePageTest test)
    {
        for (var type = test.GetType(); type != typeof(SafePageTest); type = type.BaseType!)
        {
            var property = type.GetProperty(nameof(SafePageTest.TestContext), Declared);
            if (property is { CanRead: true } && property.GetValue(test) is TestContext context)
            {
                return context;
            }
        }

        return null;
    }
}
