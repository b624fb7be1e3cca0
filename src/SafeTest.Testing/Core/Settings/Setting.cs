using System.Globalization;

namespace SafeTest.Core.Settings;

/// <summary>A value as it was typed, and the name that it was found under.</summary>
internal sealed record Setting(string Name, string Value)
{
    private static readonly string[] OffWords = ["0", "false", "no", "off"];

    public static IReadOnlyList<string> SwitchWords { get; } = ["1", "true", "yes", "on", .. OffWords];

    /// <summary>Without the quotes that <c>set NAME="value"</c> keeps on Windows.</summary>
    public string Bare => Value.Trim('"').Trim();

    public static bool IsOff(string word) => OffWords.Any(off => IsSameWord(off, word));

    public bool AsSwitch() => !IsOff(AsChoice(SwitchWords));

    public string AsChoice(IReadOnlyList<string> known)
    {
        var choice = known.FirstOrDefault(each => IsSameWord(each, Value));
        return choice ?? throw Wrong($"one of: {string.Join(", ", known)}");
    }

    public int AsCount()
    {
        if (!int.TryParse(Bare, NumberStyles.None, CultureInfo.InvariantCulture, out var count) || count <= 0)
        {
            throw Wrong("a whole number above zero, in digits only");
        }

        return count;
    }

    public SafeTestException Wrong(string expected) => new($"{Name} is '{Value}'. Set it to {expected}.");

    /// <summary>Leaves the value out, since it may be a secret.</summary>
    public override string ToString() => Name;

    // A dash that comes first is a sign, and -1 is not 1.
    private static bool IsSameWord(string known, string typed) =>
        !typed.StartsWith('-') && Letters(known).Equals(Letters(typed), StringComparison.OrdinalIgnoreCase);

    private static string Letters(string word) => string.Concat(word.Where(letter => !IsIgnored(letter)));

    private static bool IsIgnored(char letter) => char.IsWhiteSpace(letter) || letter is '-' or '_' or '"' or '\'';
}
