using System.ComponentModel;
using SafeTest.Core.Calls;

namespace SafeTest;

/// <summary>A spy or an override point: what <c>Expect</c> takes in order to assert on calls.</summary>
/// <typeparam name="TAssertions">The assertions, typed for the arguments of these calls.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICallSource<out TAssertions>
{
    internal CallLog Log { get; }

    internal TAssertions CreateAssertions();
}
