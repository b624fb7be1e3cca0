using Microsoft.CodeAnalysis;

namespace SafeTest.CodeFixes;

/// <summary>One way to fix a diagnostic.</summary>
/// <param name="Title">What the editor shows. "Fix all" applies the edits of the same title.</param>
/// <param name="NewRoot">Gives the file as it is afterwards.</param>
public sealed record Edit(string Title, Func<SyntaxNode> NewRoot);
