using System.Globalization;
using System.Reflection;

namespace SafeTest;

/// <summary>The <see cref="TestContext"/> of a test that runs for a deep link. What it writes goes to the app's console.</summary>
internal sealed class DeepLinkContext(MethodInfo test) : TestContext
{
    public override IDictionary<string, object?> Properties { get; } = new Dictionary<string, object?>
    {
        [nameof(TestName)] = test.Name,
        [nameof(FullyQualifiedTestClassName)] = test.ReflectedType?.FullName,
    };

    public override void AddResultFile(string fileName) => Console.WriteLine($"Result file: {fileName}");

    public override void DisplayMessage(MessageLevel messageLevel, string message) => Console.WriteLine(message);

    public override void Write(string? message) => Console.Write(message);

    public override void Write(string format, params object?[] args) => Write(string.Format(CultureInfo.CurrentCulture, format, args));

    public override void WriteLine(string? message) => Console.WriteLine(message);

    public override void WriteLine(string format, params object?[] args) =>
        WriteLine(string.Format(CultureInfo.CurrentCulture, format, args));
}
