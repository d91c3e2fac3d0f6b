package org.zerocross.spark;

import org.zerocross.runtime.ensemble.Member;
import org.zerocross.testmodels.Ball;

/** A ball whose restitution is drawn at random. Below about 0.65, its bounces accumulate before t = 3. */
final class RandomBall extends Ball {
    RandomBall(Member member, double leastRestitution) {
        restitution.set(member.random().nextDouble(leastRestitution, 0.9));
    }
}
