namespace SafeTest.Runtime;

/// <summary>An override point and the type arguments of its type and method, in that order.</summary>
internal readonly record struct PointKey(string Id, Type[] TypeArguments)
{
    public bool Equals(PointKey other) => Id == other.Id && TypeArguments.SequenceEqual(other.TypeArguments);

    public override int GetHashCode() => Id.GetHashCode(StringComparison.Ordinal);
}
