using Microsoft.CodeAnalysis.CSharp;

namespace SafeTest.Generators.Describe;

/// <summary>Hands out identifiers that differ from all that it has handed out before.</summary>
internal sealed class Names(params IEnumerable<string> reserved)
{
    private readonly HashSet<string> taken = [.. reserved.Select(name => name.TrimStart('@'))];

    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <param name="wanted">The name, in which anything that C# does not allow becomes an underscore.</param>
    /// <param name="arity">The number of type parameters of a type, since types of different arity can share a name.</param>
    public string Take(string wanted, int arity = 0)
    {
        var stem = string.Concat(wanted.Select(letter => SyntaxFacts.IsIdentifierPartCharacter(letter) ? letter : '_'));
        stem = stem.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(stem[0]) ? stem : "_" + stem;
        var name = stem;
        for (var number = 2; !taken.Add(arity == 0 ? name : $"{name}`{arity}"); number++)
        {
            name = $"{stem}_{number}";
        }

        return Escape(name);
    }
}
