using System.Buffers.Binary;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using SafeTest.Core.Values;
using SafeTest.Links;
using SafeTest.Report.Format;
using SafeTest.Sessions;

namespace SafeTest.Features.Shards;

/// <summary>
/// Gives a test its shard by its name alone.
/// So machines agree without communicating, and no test moves to another shard when a test is added.
/// </summary>
internal static class ShardChoice
{
    public static Shard For(TestDescription test, int total)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{test.Class}.{test.Method}{RowText(test)}"));
        return new((int)(BinaryPrimitives.ReadUInt64BigEndian(hash) % (ulong)total) + 1, total);
    }

    private static string RowText(TestDescription test)
    {
        if (test.Row is not { } row || !row.All(IsLiteral) || !HasConstantRows(test))
        {
            return "";
        }

        // Git may give a multi-line string other line ends on another system.
        return ValueText.OfCall(row).Replace(@"\r\n", @"\n", StringComparison.Ordinal);
    }

    // A row that code has made may hold a time, a path or a random value. Machines would disagree on its shard, and it could run in none.
    private static bool HasConstantRows(TestDescription test)
    {
        var overloads = SafeTestInfo.Methods(test.Class).Where(method => method.Name == test.Method);
        return test.Class.GetCustomAttribute<TestFrameworkAttribute>() is { } framework && overloads.All(framework.HasConstantRows);
    }

    // A date is no literal, since a runner makes it from an attribute's text in the machine's time zone.
    private static bool IsLiteral(object? value) => value switch
    {
        null or string or decimal or Enum or Type => true,
        Array items => items.Cast<object?>().All(IsLiteral),
        _ => value.GetType().IsPrimitive,
    };
}
