// Every CLI command that works in a sandbox and exits by itself, ordered so that each has something to print.

const SALE = "--shares 10 --price 10 --token TEST --deadline 3d";
const CAMPAIGN = "--token TEST --target 10 --deadline 30d";
const CAR = "--price 10 --per hour --billing";

/** List commands run once they have rows. `_` is a space within an argument. `{hash}` is the last transaction's hash. */
const LINES = `
  deploys crowdfunding deploy ${CAMPAIGN} --upgradeable
  other crowdfunding fund 10 --dry-run
  sends crowdfunding fund 10
  other tx {hash}
  other query getTarget
  other scenario record story.scen.json
  other scenario run story.scen.json
  sends call fund --pay 1_TEST
  describes crowdfunding status
  reads verify
  sends upgrade --contract crowdfunding
  deploys hub deploy --service-fee 5%
  describes hub settings
  sends hub settings --page-size 5
  sends hub create --title Boat ${CAMPAIGN}
  sends hub create --title Roof ${CAMPAIGN}
  sends hub edit boat --description Oars
  sends hub move-deadline boat 9d
  sends hub pledge boat 12
  sends hub withdraw boat 1
  sends hub close boat
  lists todo
  sends hub claim boat
  lists hub fees
  sends hub pay-fees
  sends hub pledge roof 1
  sends hub pledge roof 1 --wallet bob
  sends hub cancel roof
  sends hub refund roof
  sends hub refund-all roof
  sends hub create --title Mill ${CAMPAIGN} --file plan.json
  sends hub pledge mill 10
  sends hub pledge mill 5 --wallet bob
  sends hub close mill
  sends hub post mill Started
  sends hub submit mill --report Built
  sends hub leave mill --wallet bob
  sends hub give-up mill
  shows hub show mill
  lists hub updates mill
  other keeper --once
  sends hub collect
  shows hub show boat
  lists hub list
  lists hub creators
  lists hub backers boat
  lists hub pledges
  deploys shares deploy
  sends shares issue --ticker van
  deploys rewards deploy
  sends shares set-rewards
  deploys rental deploy --token TEST
  sends fleet deploy --token TEST --ticker car --verifier owner
  sends shares start --name Van ${SALE}
  sends shares start --name Bus ${SALE}
  sends shares set-uri 1 ipfs://van
  reads shares quote 1 10
  sends shares invest 1 100
  sends shares withdraw 1
  sends shares transfer 1 1 --to bob
  sends shares invest 2 20
  sends shares cancel 2
  sends shares refund 2 1
  sends shares finalize 2
  sends shares start --name Cab ${SALE} --trustee carol --release-within 7d
  sends shares invest 3 100
  sends shares approve 3 --wallet carol
  sends shares reject 3 --wallet carol
  shows shares show 3
  sends shares collect
  shows shares show 1
  lists shares list
  sends rewards open 1 --token TEST --release-period 0
  sends rewards lock 1
  describes rental settings
  sends rental settings --manager owner
  sends rental add-car Van ${CAR} Flat --pool 1
  sends rental add-car Mini ${CAR} metered --car-wallet bob
  sends rental add-car Old ${CAR} flat
  sends rental set-prices Old --price 5
  sends rental out-of-service Old
  sends rental in-service Old
  sends rental set-uri Old ipfs://old
  sends rental set-wallet Old carol
  sends rental pause Old
  sends rental resume Old
  sends rental remove-car Old
  reads rental account
  sends rental register Olga
  sends rental verify owner
  sends rental top-up 100
  sends rental withdraw 1
  reads rental quote Van --from 1d --for 1h
  sends rental book Van --from 1d --for 1h
  sends rental book Mini --from now --for 1h
  sends rental book Mini --from 1d --for 1h
  sends rental start 2 --wallet bob
  sends rental end 2 --wallet bob
  sends rental cancel 3
  sends rental set-policy Mini --minimum 50% --arbiter carol --review-window 1d
  sends rental register Alice --wallet alice
  sends rental verify alice
  sends rental book Mini --from now --for 1h --wallet alice
  sends rental start 4 --wallet bob
  sends rental end 4 --wallet bob
  sends rental propose 4 10 --reason Dirty
  sends rental accept 4 1 --wallet alice
  sends rental dispute 4 --reason Clean --wallet alice
  sends rental rule 4 8 --wallet carol
  shows fleet status
  sends rental settle 4
  sends rental revoke owner
  reads rental account
  shows rental car Van
  shows rental booking 1
  lists rental calendar Van
  lists rental cars
  lists rental clients
  lists rental history
  reads sandbox advance 30d
  sends crowdfunding claim
  sends crowdfunding claim
  sends shares sweep 2
  sends rental close 1
  sends rental pay-charges Van
  sends rental collect
  sends rewards claim 1
  lists rewards holdings
  sends rewards unlock 1
  sends rewards deposit 1 5
  reads sandbox advance 30d
  sends rewards sweep 1
  sends shares wind-up 1 50
  sends shares redeem 1 2
  sends rewards collect
  shows rewards show 1
  lists rewards list
  lists rewards history
  lists sandbox accounts
  other abi encode fund --abi {code}
  other abi decode getTarget 0a --abi {code}
  other deploy --code {code} EGLD-000000 10 9000000000000
  other types --abi {code} --out client.ts
  other tx
  other faucet
  other balance alice
  sends transfer bob 1_TEST
  sends token issue OWN
  other contracts use crowdfunding
  other contracts
  other events --contract crowdfunding
  other completion bash
  other sandbox issue EUR --freezable
  other sandbox freeze bob --token EUR
  other sandbox unfreeze bob --token EUR
  other sandbox block --epoch 3
  other sandbox shard bob 1
  other sandbox reset
  other wallet new key.pem
  other wallet show key.pem
  other demo`;

export interface Step {
  /** The kind of command, which determines the shape of its output. Each `other` command has its own shape. */
  readonly role: string;
  readonly words: readonly string[];
}

export const COMMAND_SEQUENCE: readonly Step[] = LINES.trim()
  .split("\n")
  .map((line) => line.trim().split(" "))
  .map(([role = "", ...words]) => ({ role, words: words.map((word) => word.replace("_", " ")) }));
