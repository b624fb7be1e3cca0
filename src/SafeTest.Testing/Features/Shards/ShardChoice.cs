using System.Buffers.Binary;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using SafeTest.Core.Values;
using SafeTest.Links;
using SafeTest.Report.Format;
using SafeTest.Sessions;

namespace SafeTest.Features.Shards;

/// <summary>Gives a test its shard by its name alone, so that machines agree without talking and no test moves when another is added.</summary>
internal static class ShardChoice
{
    public static Shard For(TestDescription test, int total)
    {
        // Git may give a multi-line string other line ends on another system.
        var row = test.Row is { } arguments && IsSameEverywhere(test) ? ValueText.OfCall(arguments).Replace(@"\r\n", @"\n", StringComparison.Ordinal) : "";
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{test.Class}.{test.Method}{row}"));
        return new((int)(BinaryPrimitives.ReadUInt64BigEndian(hash) % (ulong)total) + 1, total);
    }

    // A row that code has made may hold a time, a path or a random value. Machines would disagree on its shard, and it could run in none.
    private static bool IsSameEverywhere(TestDescription test) =>
        test.Row!.All(IsLiteral)
        && test.Class.GetCustomAttribute<TestFrameworkAttribute>() is { } framework
        && test.Class.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance).Where(method => method.Name == test.Method).All(framework.HasConstantRows);

    // A runner makes a date of an attribute's text in the machine's time zone.
    private static bool IsLiteral(object? value) =>
        value is null or string or decimal or Enum or Type || value.GetType().IsPrimitive || (value is Array items && items.Cast<object?>().All(IsLiteral));
}
